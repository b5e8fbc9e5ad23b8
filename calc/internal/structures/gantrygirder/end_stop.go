package gantrygirder

import (
	"fmt"

	"structbook/calc/internal/codes/is800"
	"structbook/calc/internal/design"
	"structbook/calc/internal/draw"
	"structbook/calc/internal/unit"
)

// endStop is an upright length of the girder's own beam, with one flange welded against the girder's end. Sizes are in mm.
type endStop struct{ length, weld float64 }

func (e *endStop) design(s *design.Sheet, beam string) {
	s.Say("A stop is an upright length of the beam's own section, welded against the end of the last girder. It stands out above the " +
		"top flange, which holds it back, and bears on the bottom flange.")
	s.Step("lever", "Buffer, above the centre of the top flange", "e_s = h_b + h_r + t_c + T/2", unit.MM)
	e.length = s.Step("length", "Length, to 150 mm above the buffer", "l_s = up(D + t_c + h_r + h_b + 150, 50)", unit.MM).Value
	if s.Recording() {
		s.Provide("Provide a stop of " + beam + ", {l_s} mm long, at both ends of each rail. The list for one girder leaves them out.")
	}
	s.Step("moment", "Moment in the stop", "M_s = F_su*e_s/1000", unit.KNm)
	s.Check("bending", "Its flanges carry the moment", "M_s <= B*T*h_y*f_d/10^6", unit.KNm, "IS 800 8.2.1.2")
	s.Check("shear", "Its web carries the shear", "max(F_su, M_s*1000/h_y) <= V_d", unit.KN, "IS 800 8.4")
	s.Step("pull", "Pull on the top flange", "T_s = F_su*(1 + e_s/h_y)", unit.KN)
	s.Check("web", "Its web takes that pull", "T_s <= (T + 5*(T + R))*t_w*f_d/1000", unit.KN, "IS 800 8.7.4")
	s.Step("weld_length", "Effective length of a weld across its unstiffened flange", "b_e = min(B, t_w + 2*R + 7*T)", unit.MM)
	w := s.Part("weld")
	e.weld = is800.Fillet{
		Parts: [2]design.Figure{s.Ref("T"), s.Ref("T")},
		Flow:  w.Step("flow", "Pull, on each of two welds", "q_w = T_s*1000/(2*b_e)", unit.KNPerM),
		Where: "from the stop to both faces of the top flange, and to the top of the bottom flange",
	}.Design(w).Value
	s.Provide("At a stop, set the channel and the tie back 25 mm, to make room for the weld.")
}

func (g *girder) drawStop(s *design.Sheet, d *draw.Canvas) {
	b, face, rail := g.beam, -g.seat.length/2, s.Get("h_r")
	buffer := g.top() + rail + s.Get("h_b")
	d.Height(75)
	g.side(d, 1000*s.Get("L"), g.clipPlace(1000*s.Get("L"), 0)+b.Depth, rail)
	d.Polygon(draw.Steel, box(face-b.Depth, 0, face, g.stop.length)...)
	d.Shade(draw.Steel, box(face-b.Flange, 0, face, g.stop.length)...)
	d.Shade(draw.Steel, box(face-b.Depth, 0, face-b.Depth+b.Flange, g.stop.length)...)
	d.Note(at(face-b.Depth/2, g.stop.length-50), "Stop, "+b.Name)
	d.Note(at(face, b.Depth-b.Flange), fmt.Sprintf("%g mm fillets across both flanges", g.stop.weld))
	d.Arrow(at(face+0.6*b.Depth, buffer), at(face, buffer), "Buffer")
	d.DimY(0, buffer/1000, (face-b.Depth)/1000)
	d.DimY(0, g.stop.length/1000, (face-b.Depth)/1000)
	d.DimX((face-b.Depth)/1000, face/1000, 0)
}
