package building

import (
	"fmt"
	"strings"

	"structbook/calc/internal/design"
	"structbook/calc/internal/unit"
)

// joint is where beams along one axis meet a column.
type joint struct {
	levels       []int
	at           place
	along        axis
	shear, limit float64 // stresses
}

func (b *building) designJoints(root *design.Sheet) {
	if !b.ductile {
		return
	}
	root.Section("Joints")
	s := root.Part("joint").SizedBy("column_size_x", "column_size_y")
	s.Say("The beams' bars pull on a joint at 1.25 times their yield stress. A beam confines a face if it covers three quarters of its width. " +
		"Joints that meet the same types of beam are alike, and one of each kind is listed.")
	var joints []*joint
	for _, levels := range b.bands() {
		for _, p := range []place{{0, 0}, {1, 0}, {0, 1}, {1, 1}} {
			for _, a := range axes {
				if b.hasPanel(p) {
					joints = append(joints, &joint{levels: levels, at: p, along: a})
				}
			}
		}
	}
	ratios, worst := schedule(s, "Every joint passes", len(joints), func(s *design.Sheet, i int) { b.checkJoint(s, joints[i]) })
	var rows []design.Row
	for i := 0; i+1 < len(joints) && s.Recording(); i += 2 {
		x, y := joints[i], joints[i+1]
		rows = append(rows, row(b.bandName(x.levels), x.at.String(), x.shear, y.shear, x.limit, max(ratios[i], ratios[i+1])))
	}
	s.Table("Shear in the joints, N/mm²", []string{"Level", "Joint", "Along x", "Along y", "Limit", "Ratio"}, rows)
	j := joints[worst]
	s.Heading(fmt.Sprintf("The governing joint: %s, %s, along %s", j.at, strings.ToLower(b.bandName(j.levels)), j.along))
	b.checkJoint(s, j)
}

func (b *building) checkJoint(s *design.Sheet, j *joint) {
	level := j.levels[0]
	t := b.beamTypeAt(level, j.at, j.along)
	steel := t.Top.Area.Value + t.Bottom.Area.Value
	if b.atEnd(j.at, j.along) {
		steel = max(t.Top.Area.Value, t.Bottom.Area.Value)
	}
	s.Bind("h_c", s.Ref("c_"+j.along.String())).Bind("b_c", s.Ref("c_"+j.along.other().String()))
	s.Value("steel", "Bars in tension: the top of one beam, and the bottom of any opposite", "A_s", steel, unit.MM2)
	if level < b.storeys() {
		s.Value("beam_strength", "Resistance of those beams", "M_b", b.beamStrength(level, j.at, j.along), unit.KNm)
		var height float64 // the tallest columns relieve the joint least
		for _, k := range j.levels {
			height = max(height, (b.heights[k-1]+b.heights[k])/2)
		}
		s.Value("height", "Mean height of the storeys below and above", "h", height, unit.M)
		s.Step("shear", "Shear, less that of the column above", "V_j = 1.25*f_y*A_s/1000 - M_b/h", unit.KN)
	} else {
		s.Step("shear", "Shear", "V_j = 1.25*f_y*A_s/1000", unit.KN)
	}
	s.Step("width", "Effective width", "b_j = min(b_c, b_b + h_c/2)", unit.MM).Cite("IS 13920 9.1.1")
	j.shear = s.Step("stress", "Shear stress", "tau_j = 1000*V_j/(b_j*h_c)", unit.NPerMM2).Value
	faces := b.confinedFaces(j.at)
	s.Value("factor", fmt.Sprintf("Factor for %d faces that beams confine", faces), "k_j", []float64{1, 1, 1, 1.2, 1.5}[faces], unit.None)
	j.limit = s.Eval("k_j*sqrt(f_ck)")
	s.Check("shear_safe", "The joint can take the shear", "tau_j <= k_j*sqrt(f_ck)", unit.NPerMM2, "IS 13920 9.1.1")
}

func (b *building) confinedFaces(p place) (faces int) {
	for _, a := range axes {
		if b.width >= 0.75*b.column[a.other()]-1e-9 {
			faces += b.beamsAt(p, a)
		}
	}
	return faces
}
