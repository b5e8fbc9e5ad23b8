package circulartank

import (
	"strings"

	"structbook/calc/formula"
	"structbook/calc/internal/analysis/shell"
	"structbook/calc/internal/codes/is1893"
	"structbook/calc/internal/codes/is3370"
	"structbook/calc/internal/design"
	"structbook/calc/internal/members"
	"structbook/calc/internal/unit"
	"structbook/calc/record"
)

const floorCover = 50 // mm, clear, on the lean concrete and at the edge

type floorBars struct{ top, bottom, topEdge, bottomEdge record.Bar }

// widening names the projection as the cure for a high pressure, unless the water and the floor alone overload the soil.
func widening(s *design.Sheet) []string {
	if s.Eval("gamma_c*t_f/1000 + gamma_w*H") >= s.Get("q_a") {
		return nil
	}
	return []string{"floor_projection"}
}

func (t *tank) designFloor(root *design.Sheet) {
	root.Section("Floor")
	s := root.Part("floor").Member("Floor", "F").SizedBy("floor_thickness").BarsFrom("floor_bar_diameter")
	s.Fit(func() { t.bear(s) })
	t.wall.Toe = s.Get("e")
	root.Bind("r_f", s.Ref("r_f")).Bind("W_f", s.Ref("W_f")).Bind("k_q", s.Ref("k_q"))

	s.Heading("Cover and least steel")
	thickness := s.Ref("t_f")
	s.Value("cover", "Cover to the centre of the bars", "c_f", min(floorCover+10, 0.4*thickness.Value), unit.MM)
	least := t.edition.LeastSteel(s, is3370.Panel{Thickness: thickness, Length: s.Step("length", "Diameter of the floor", "D_f = 2*r_f", unit.M), GroundSlab: true})
	s.Bind("A_face", least.Face)
	t.floor = floorBars{}
	t.designFooting(s)
	layers := []string{"A_face"}
	if left := t.designTopEdge(s); left.Exists() {
		s.Bind("A_l", left)
		layers = append(layers, "A_l")
	}
	lifted := t.base != shell.Sliding && s.Get("N_t") > 0
	if lifted {
		s.Bind("A_u", liftedSteel(s))
		layers = append(layers, "A_u")
	}
	twoLayers := "A_min = 2*A_face"
	if len(layers) > 1 {
		twoLayers = "A_min = 2*max(" + strings.Join(layers, ", ") + ")"
	}

	s.Heading("Meshes")
	s.Say("The shear at the wall's foot pulls the floor outward, and the meshes tie it.")
	quake := t.wall.QuakeShear
	if t.base == shell.Sliding {
		quake = t.joint.push
	}
	mesh := members.LiquidHoops{Thickness: thickness, Cover: s.Ref("c_f"), Tension: s.Ref("V_f"), Quake: quake, Where: "each way, top and bottom",
		Least: s.Step("two_layers", "Least steel in two like layers", twoLayers, unit.MM2PerM)}.Design(s.Part("mesh"))
	if lifted {
		liftedShear(s, mesh)
	}
	across := s.Get("D_f") - 2*floorCover/1000.0
	t.floor.top, t.floor.bottom = members.Mesh(s, mesh, "top, each way", 1, across, 0), members.Mesh(s, mesh, "bottom, each way", 1, across, 0)
	s.Heading("Outlet and washout")
	t.drainTrim = members.Opening{Name: "pipe hole", Size: design.Found(pipeSleeve), Cut: mesh.Area, Faces: 2, Count: 2}.Trim(s.Part("pipes"))
	s.Provide("Lay the floor on a sliding sheet over 100 mm of lean concrete. Encase the pipes under it in concrete." +
		" Keep 50 mm of clear cover below and at the edge, with the radial bars outside the meshes.")
	s.Measure(record.Excavation, "Bed for the floor, with working room", "V_e = pi*(r_f + 0.3)^2*(t_f/1000 + 0.1)")
	s.Measure(record.LeanConcrete, "100 mm under the floor", "V_l = 0.1*pi*(r_f + 0.1)^2")
	s.Measure(record.Concrete, "Floor", "V_c = pi*r_f^2*t_f/1000")
	s.Measure(record.Formwork, "Edge of the floor", "A_f = 2*pi*r_f*t_f/1000")
}

// bear sizes the projection, and checks the soil under the whole floor and under the wall.
func (t *tank) bear(s *design.Sheet) {
	s.Size("floor_projection", max(0.3, formula.Up(t.wall.ToeNeeded(), 0.05)), 0.05)
	if t.base == shell.Sliding {
		s.Value("kerb_room", "Width of the kerb and its gap", "e_k", (t.joint.kerbWidth+kerbGap)/1000, unit.M)
		s.Check("kerb_fits", "The kerb stands on the floor", "e_k <= e", unit.M, "").Grow("floor_projection").Rule()
	}
	s.Step("radius", "Radius of the floor", "r_f = r + t/1000 + e", unit.M)
	s.Step("weight", "Its weight", "W_f = gamma_c*pi*r_f^2*t_f/1000", unit.KN)
	s.Step("total_load", "Load on the soil", "P = W + gamma_w*pi*r^2*H + W_f", unit.KN)
	s.Step("pressure_mean", "Mean pressure", "q = P/(pi*r_f^2)", unit.KNPerM2)
	s.Check("bearing", "The soil carries the tank", "q <= q_a", unit.KNPerM2, "IS 456 34.1").Grow(widening(s)...)
	s.Step("edge_pressure", "Net pressure of the wall on a strip of the floor", "p = N_v/(t/1000 + 2*e)", unit.KNPerM2)
	s.Check("edge_bearing", "The soil carries the edge", "p + gamma_c*t_f/1000 + gamma_w*H <= q_a", unit.KNPerM2, "IS 456 34.1").Grow(widening(s)...)
	s.Step("quake_pressure", "Added on that strip by an earthquake", "p_q = N_e/(t/1000 + 2*e)", unit.KNPerM2)
	s.Bind("k_q", is1893.BearingIncrease(s.Part("stability.")))
	s.Check("quake_bearing", "The soil carries the edge in an earthquake", "p + p_q + gamma_c*t_f/1000 + gamma_w*h_w <= k_q*q_a", unit.KNPerM2, "IS 1893-1 6.3.5.2").
		Grow(widening(s)...)
}
