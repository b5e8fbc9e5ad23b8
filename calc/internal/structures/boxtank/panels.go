package boxtank

import (
	"structbook/calc/internal/analysis/plate"
	"structbook/calc/internal/design"
	"structbook/calc/internal/unit"
)

// Panel is a wall's greatest moments under each of several loads.
type Panel struct {
	Under     []plate.Peaks
	imbalance float64
}

// Water is the pressure in a tank that is full to the top of its walls.
func Water(s *design.Sheet) plate.Pressure {
	weight := s.Get("gamma_w")
	return func(depth float64) float64 { return weight * depth }
}

// Even is a pressure of 1 kN/m2.
func Even(float64) float64 { return 1 }

// Solve gives the long wall and the short wall as plates fixed at the corners, with the worst of the given feet.
// They do not depend on any thickness, so call it before the sizes are fitted.
func Solve(s *design.Sheet, top plate.Edge, feet []plate.Edge, loads ...plate.Pressure) (walls [2]Panel) {
	for i, span := range [2]string{"L", "B"} {
		wall := &walls[i]
		wall.Under = make([]plate.Peaks, len(loads))
		for _, foot := range feet {
			solved, err := plate.Panel{Width: s.Get(span), Height: s.Get("H"), Sides: plate.Fixed, Top: top, Foot: foot}.Solve(loads...)
			if err != nil {
				s.Unbuildable(err.Error())
			}
			for n, bending := range solved {
				wall.Under[n] = Worse(wall.Under[n], bending.Peaks())
			}
			wall.imbalance = max(wall.imbalance, solved[0].Imbalance())
		}
	}
	return walls
}

// Worse gives the greater of each moment.
func Worse(a, b plate.Peaks) plate.Peaks {
	return plate.Peaks{Foot: max(a.Foot, b.Foot), Side: max(a.Side, b.Side), Horizontal: max(a.Horizontal, b.Horizontal), Vertical: max(a.Vertical, b.Vertical)}
}

// CheckBalance prints the equilibrium check of the walls' solutions under their first load.
func CheckBalance(sheet *design.Sheet, walls [2]Panel) {
	s := sheet.Part("plate")
	s.Value("imbalance", "Virtual work that the plates' moments leave unbalanced, rounded up", "r_p",
		float64(int(1e4*max(walls[0].imbalance, walls[1].imbalance))+1)/100, unit.Percent)
	s.Check("balanced", "The plates are in equilibrium", "r_p <= 2", unit.Percent, "").Grow().Rule()
}
