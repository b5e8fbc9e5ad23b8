package overhead

import (
	"math"

	"structbook/calc/internal/codes/is3370"
	"structbook/calc/internal/codes/is456"
	"structbook/calc/internal/design"
	"structbook/calc/internal/members"
	"structbook/calc/internal/unit"
	"structbook/calc/record"
)

// Tank gathers the designed members, ready to draw.
type Tank struct {
	TopDome, BottomDome members.DomeDetail
	TopRing             members.Ring
	Wall                members.TankWallDetail
	Stand               *members.Stand
	Girder              members.BeamDetail

	raft                                 members.RaftDetail
	foundationGirder                     members.BeamDetail
	manhole, vent, pipes, roofTies, hole record.Bar
}

// The holes in the domes, in m.
const (
	manholeSize = 0.6
	pipeHole    = 0.25
	pipeCount   = 4 // inlet, outlet, overflow and scour
)

// Open gives the sheet of a member, whose bars follow `<part>_bar_diameter`.
func Open(root *design.Sheet, part, name, mark string, sizedBy ...string) *design.Sheet {
	return root.Part(part).Member(name, mark).SizedBy(sizedBy...).BarsFrom(part + "_bar_diameter")
}

// Least works the least steel of a wall or shell of the tank.
func Least(s *design.Sheet, thickness design.Figure) is3370.Least {
	return is3370.EditionOf(s).LeastSteel(s, is3370.Panel{Thickness: thickness, Length: s.Ref("D"), Elevated: true})
}

func shell(s *design.Sheet, name string, dome members.Dome, forces members.DomeForces) members.DomeDetail {
	dome.Name = name
	return dome.Design(s, forces, Least(s, dome.Thickness), is3370.EditionOf(s).Cover())
}

// Roof designs the top dome for its forces, and trims its manhole and vent.
func (t *Tank) Roof(s *design.Sheet, dome members.Dome, forces members.DomeForces) {
	t.TopDome = shell(s, "Top dome", dome, forces)
	s.Heading("Manhole and vent")
	t.manhole = members.Opening{Name: "manhole", Size: design.Found(manholeSize), Cut: t.TopDome.Mesh.Area, Faces: t.TopDome.Mesh.Faces}.Trim(s.Part("manhole"))
	t.vent = members.Opening{Name: "vent", Size: design.Found(pipeHole), Cut: t.TopDome.Mesh.Area, Faces: t.TopDome.Mesh.Faces}.Trim(s.Part("vent"))
}

// Floor designs the bottom dome for its forces, and trims the holes of the pipes.
func (t *Tank) Floor(s *design.Sheet, dome members.Dome, forces members.DomeForces) {
	t.BottomDome = shell(s, "Bottom dome", dome, forces)
	t.pipes = TrimPipes(s, t.BottomDome)
}

// TrimPipes lists the rings round the holes of the pipes in a bottom dome.
func TrimPipes(s *design.Sheet, dome members.DomeDetail) record.Bar {
	s.Heading("Holes for the inlet, outlet, overflow and scour pipes")
	return members.Opening{Name: "pipe", Size: design.Found(pipeHole), Cut: dome.Mesh.Area, Faces: dome.Mesh.Faces, Count: pipeCount}.Trim(s.Part("pipes"))
}

// Ring designs and measures a ring beam in tension, whose centre line has a diameter in m.
func Ring(sheet *design.Sheet, name string, width, depth, tension, diameter design.Figure) members.Ring {
	s := sheet.Part("").Bind("b", width).Bind("t", depth).Bind("D_m", diameter)
	ring := members.LiquidRing{Width: width, Depth: depth, Tension: tension, Diameter: diameter.Value}.Design(s)
	s.Measure(record.Concrete, name, "V_c = pi*D_m*b*t/10^6")
	s.Measure(record.Formwork, name+": sides and soffit", "A_f = pi*D_m*(b + 2*t)/1000")
	return ring
}

// IntoTopRing gives how far, in m, the bars of a wall whose top has this thickness in mm go up into the top ring. A blank
// ring grows to cover the wall; under a narrower one, the bars stop in the wall.
func IntoTopRing(sheet *design.Sheet, thickness design.Figure) float64 {
	s := sheet.Part("").Bind("t", thickness)
	if !s.Aim("t <= b_1").Grow("top_ring_width").OK {
		return 0
	}
	return max(0.01, (s.Get("d_1")/2-is3370.EditionOf(s).Cover())/1000)
}

// Shake works what an earthquake adds to the pressure on a wall of this thickness. The staging must be designed.
func (t *Tank) Shake(root *design.Sheet, thickness design.Figure) design.Figure {
	root.Heading("Pressure added by an earthquake")
	return t.Stand.Liquid.WallPressure(root.Part("seismic"), t.Stand.Masses, t.Stand.FullCoefficient, thickness)
}

// TieRoof ties the roof to the wall if the sloshing wave reaches it.
func (t *Tank) TieRoof(wall *design.Sheet) {
	s := wall.Part("roof_ties").BarsFrom("").Bind("d_max", t.Stand.Masses.Sloshing)
	t.roofTies = record.Bar{}
	if s.Get("d_max") <= s.Get("f_b") {
		s.Say("The sloshing wave, {d_max} m high, stays within the freeboard.")
		return
	}
	s.Heading("Ties for the roof")
	s.Warn("In an earthquake the wave, {d_max} m high, passes the freeboard of {f_b} m. The roof is tied down against it.")
	s.Step("uplift", "Uplift on the wall, as if the excess head pressed on the whole roof", "U = gamma_w*(d_max - f_b)*D/4", unit.KNPerM)
	ties := members.Spaced{Need: s.Step("steel", "Steel, with no help from the roof's weight", "A_t = 1.5*U*1000/(0.87*f_y)", unit.MM2PerM),
		Largest: 16, Where: "from the wall, through the top ring, into the dome"}.Choose(s)
	anchorage := is456.Anchorage(s, ties.Diameter.Value)
	t.roofTies = s.Bar(ties.Bars("roof ties", ties.Round(math.Pi*s.Get("D"))).Bent(anchorage+s.Get("d_1")/2000, anchorage, 90-t.TopDome.Angle.Value))
}

// Notes states what is built with the container and is not designed here.
func Notes(s *design.Sheet) {
	s.Provide("Provide a water bar in every construction joint of the container, and puddle flanges on the inlet, outlet, overflow and scour pipes.")
	s.Provide("Provide a ladder inside, a manhole cover, a vent with a screen, and a lightning conductor. Test the tank with water before it is plastered.")
}
