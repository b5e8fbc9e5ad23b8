package overhead_test

import (
	"fmt"
	"math"
	"strings"
	"testing"

	"structbook/calc/internal/design"
	"structbook/calc/internal/structures/domedreservoir"
	"structbook/calc/internal/structures/intzetank"
	"structbook/calc/record"
)

type duty struct {
	structure        *design.Structure
	capacity, height float64
	zone, code       string
}

func (d duty) String() string {
	return fmt.Sprintf("%s_%gm3_%gm_%s_%s", d.structure.ID, d.capacity, d.height, d.zone, d.code)
}

func (d duty) record(drawings bool, more ...record.Given) *record.Record {
	given := []record.Given{{Key: "capacity", Number: d.capacity}, {Key: "staging_height", Number: d.height},
		{Key: "seismic_zone", Text: d.zone}, {Key: "code", Text: d.code}}
	return d.structure.Record(append(given, more...), record.Cell{}, drawings)
}

// usualRange has each type's small, middling and large tanks in every zone, on low and high stagings, with the editions
// taken in turn.
func usualRange() (all []duty) {
	editions := []string{"2021", "2009", "1965"}
	add := func(st *design.Structure, capacities ...float64) {
		for _, capacity := range capacities {
			for _, zone := range []string{"II", "III", "IV", "V"} {
				for _, height := range []float64{8, 25} {
					all = append(all, duty{st, capacity, height, zone, editions[len(all)%3]})
				}
			}
		}
	}
	add(domedreservoir.Structure, 25, 150, 400)
	add(intzetank.Structure, 150, 500, 750, 1000)
	return all
}

func TestUsualRangePasses(t *testing.T) {
	for _, d := range usualRange() {
		r := d.record(false)
		if r.Status != record.OK {
			t.Errorf("%v is %s: %v %s", d, r.Status, r.Faults, r.Advice)
			continue
		}
		if steel := barMass(r) / concrete(r); steel < 60 || steel > 260 {
			t.Errorf("%v has %.0f kg of steel in each m3 of concrete", d, steel)
		}
	}
}

func barMass(r *record.Record) (mass float64) {
	for _, bar := range r.Bars {
		mass += bar.Mass()
	}
	return mass
}

func concrete(r *record.Record) (volume float64) {
	for _, item := range r.Estimate.Items {
		if item.Work == record.Concrete {
			volume += item.Quantity
		}
	}
	return volume
}

// The weights are worked member by member, and the quantities apart from them.
func TestWeightsAgreeWithQuantities(t *testing.T) {
	for _, c := range []struct {
		duty
		empty, own string
	}{
		{duty{domedreservoir.Structure, 100, 15, "III", "2021"}, "soil.empty_load", ""},
		{duty{intzetank.Structure, 500, 15, "III", "2021"}, "staging.load_empty", "raft.rib_volume"},
	} {
		r := c.record(false)
		weight := r.Find(c.empty).Value
		if c.own != "" {
			weight += 25 * (r.Find(c.own).Value + r.Find("raft.concrete_volume").Value)
		}
		// Weights are on centre lines, and include finishes, so they are a little the greater.
		if ratio := weight / (25 * concrete(r)); ratio < 0.9999 || ratio > 1.1 {
			t.Errorf("%v weighs %.3f times its concrete", c.duty, ratio)
		}
	}
}

func TestIntzeLoadsAllItsWater(t *testing.T) {
	r := duty{intzetank.Structure, 500, 15, "III", "2021"}.record(false)
	radius := r.Find("diameter").Value / 2
	want := 9.81 * (r.Find("tank.capacity").Value + math.Pi*radius*radius*0.3)
	if got := r.Find("container.water_weight").Value; math.Abs(got/want-1) > 1e-9 {
		t.Errorf("the cone and the dome carry %v kN of water, and the tank holds %v", got, want)
	}
}

// A brace bends in double curvature, so by statics its moment falls from the joint by its shear times the distance.
func TestBraceMomentAtTheFaceFollowsItsShear(t *testing.T) {
	for _, d := range []duty{{intzetank.Structure, 500, 12, "III", "2009"}, {domedreservoir.Structure, 75, 12, "IV", "2021"}} {
		r := d.record(false)
		side := r.Find("column_diameter").Value / 1000 * math.Sqrt(math.Pi) / 2
		want := r.Find("brace.second_order_moment").Value - r.Find("brace.design_shear").Value*side/2
		if got := r.Find("brace.face_moment").Value; got < want || got > 1.03*want {
			t.Errorf("%v: the moment at the face is %.1f, and statics gives %.1f", d, got, want)
		}
	}
}

func TestRaftDepthIsThatOfItsUpperLayer(t *testing.T) {
	for _, d := range usualRange() {
		r := d.record(false)
		largest := r.Find("raft.bottom_bar_size").Value
		if rings := r.Find("raft.rings_bar_size"); rings != nil {
			largest = max(largest, rings.Value)
		}
		if depth, room := r.Find("raft.effective_depth").Value, r.Find("raft_thickness").Value-50-1.5*largest; depth > room {
			t.Errorf("%v: d is %g mm, and bars of %g leave %g", d, depth, largest, room)
		}
	}
}

// IS 456 B-5.4 with the top steel's share from Table 23, which is 0.20 to 0.31 N/mm2 for M30 up to 0.5 % of steel.
func TestGirderLinksMeetTheWorkingStress(t *testing.T) {
	r := duty{intzetank.Structure, 1000, 12, "II", "2009"}.record(false)
	width, depth := r.Find("girder_width").Value, r.Find("girder.service_depth").Value
	shear := 1000 * (r.Find("girder.shear_face").Value + 1600*r.Find("girder.torsion").Value/width)
	need := (shear - 0.31*width*depth) / (130 * depth)
	for _, bar := range r.Bars {
		if bar.Member == "Ring girder" && bar.Shape == record.Link {
			if got := r.Find("girder.bars_link_legs").Value * math.Pi / 4 * bar.Diameter * bar.Diameter / bar.Spacing; got < need {
				t.Errorf("the links give %.2f mm2 in each mm, and %.2f is needed", got, need)
			}
			return
		}
	}
	t.Error("the girder has no links")
}

func TestImpossibleShapesAreRefusedByCell(t *testing.T) {
	domed, intze := duty{domedreservoir.Structure, 75, 12, "III", "2021"}, duty{intzetank.Structure, 500, 12, "III", "2021"}
	for _, c := range []struct {
		duty
		key    string
		number float64
		others []record.Given
	}{
		{domed, "staging_diameter", 9, nil},
		{domed, "column_count", 5, nil},
		{domed, "bottom_dome_rise", 3, []record.Given{{Key: "diameter", Number: 9}}},
		{domed, "raft_outer_diameter", 5, nil},
		{domed, "wall_effective_cover", 30, nil},
		{intze, "staging_diameter", 12, nil},
		{intze, "top_dome_rise", 7, nil},
		{intze, "wall_bottom_thickness", 160, nil},
		{intze, "foundation_depth", 0.6, nil},
	} {
		cell := record.Cell{Sheet: "Tank", Row: 7, Col: 2}
		r := c.record(false, append(c.others, record.Given{Key: c.key, Number: c.number, Cell: cell})...)
		if r.Status != record.Invalid || r.Faults[0].Cell != cell || !strings.HasPrefix(r.Faults[0].Message, c.key) {
			t.Errorf("%v with %s = %g is %s: %v", c.duty, c.key, c.number, r.Status, r.Faults)
		}
	}
}

func BenchmarkUsualRange(b *testing.B) {
	for _, d := range usualRange() {
		b.Run(d.String(), func(b *testing.B) {
			for b.Loop() {
				d.record(true)
			}
		})
	}
}
