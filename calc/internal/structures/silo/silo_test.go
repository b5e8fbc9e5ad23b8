package silo

import (
	"math"
	"strconv"
	"testing"

	"structbook/calc/internal/expect"
	"structbook/calc/record"
)

// Six columns of 700 mm stand 3.22 m apart round the ring, in panels of 5.75 and 2.05 m.
func TestJointsOfABracedStand(t *testing.T) {
	given := []record.Given{{Key: "material_class", Text: "powdery"}, {Key: "concrete", Text: "M25"}}
	for key, number := range map[string]float64{"diameter": 6, "wall_height": 18, "material_unit_weight": 15.5, "repose_angle": 25, "wall_thickness": 150,
		"column_size": 700, "brace_width": 300, "brace_depth": 550, "ring_beam_width": 700, "ring_beam_depth": 1000} {
		given = append(given, record.Given{Key: key, Text: strconv.FormatFloat(number, 'g', -1, 64), Number: number})
	}
	r := Structure.Record(given, record.Cell{}, false)
	figure := func(id string) float64 { return r.Find(id).Value }

	// Two braces at 30° to the plane of sway give √3 times one's moment and pull.
	moment, pull := math.Sqrt(3)*figure("brace.hogging_resistance"), math.Sqrt(3)*0.51875*figure("brace.face_provided")
	expect.Within(t, "moment asked of a column", figure("column.joint_column_moment"), 0.7*moment, 0.01)
	expect.Within(t, "joint shear over its strength of 2275 kN", r.Find("column.joint_strong_enough").Value, (pull-moment/3.9)/2275, 1e-6)
	if r.Find("column.joint_x_strong_column") == nil {
		t.Error("the strong-column rule is not checked")
	}
	// The twist falls in a straight line over 1.61 m, and the column's face is 0.35 m along.
	expect.Within(t, "twist", figure("ring_beam.torsion_with_sway")-figure("ring_beam.torsion"), figure("column.moment_full")/2*1.26/1.61, 0.1)
	expect.Within(t, "gathering of the wall's load into 2.7 m", figure("wall.gathering"), 3.22/2.7, 1e-3)
}
