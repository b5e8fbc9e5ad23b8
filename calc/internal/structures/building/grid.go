package building

import (
	"fmt"
	"strconv"

	"structbook/calc/internal/design"
	"structbook/calc/internal/unit"
)

// axis is a direction in plan.
type axis int

const (
	alongX axis = iota
	alongY
)

var axes = [2]axis{alongX, alongY}

func (a axis) other() axis    { return 1 - a }
func (a axis) String() string { return "xy"[a : a+1] }

// place is a crossing of the grid, by the numbers of its lines. It also stands for the panel that starts there.
type place [2]int

func (p place) moved(a axis, by int) place {
	p[a] += by
	return p
}

// lineName gives the name of the grid line that is met at a number of bays along an axis.
func lineName(a axis, index int) string {
	if a == alongX {
		return strconv.Itoa(index + 1)
	}
	return "ABCDEFGHJKLMN"[index : index+1]
}

func (p place) String() string { return lineName(alongY, p[alongY]) + lineName(alongX, p[alongX]) }

// grid is the centre lines of the frame, in m. Storey k runs from level k to level k+1, and level 0 is the plinth.
type grid struct {
	bays, lines     [2][]float64
	heights, levels []float64
	places          []place
}

func layOut(root *design.Sheet) grid {
	var g grid
	for _, a := range axes {
		key := "bays_" + a.String()
		if g.bays[a] = root.List(key); len(g.bays[a]) > mostBays {
			root.Refuse(key, fmt.Sprintf("has %d bays; the most is %d. Split a longer building with a joint", len(g.bays[a]), mostBays))
		}
		g.lines[a] = runningSums(g.bays[a])
		root.Value("grid.length_"+a.String(), "Length along "+a.String()+", the sum of the bays", "L_"+a.String(), g.length(a), unit.M)
		root.Value("grid.lines_"+a.String(), "Grid lines met along "+a.String(), "n_"+a.String(), float64(len(g.lines[a])), unit.None)
	}
	g.heights = []float64{root.Derive("ground_storey_height", "Height of the ground storey", "h_1 = h_s").Value}
	for len(g.heights) < int(root.Get("n_s")) {
		g.heights = append(g.heights, root.Get("h_s"))
	}
	g.levels = runningSums(g.heights)
	if root.Step("grid.height", "Height of the roof above the plinth", "H = h_1 + (n_s - 1)*h_s", unit.M).Value > mostHeight+1e-9 {
		root.Refuse("storeys", fmt.Sprintf("is {n_s}, which makes the building {H} m high; the most for a frame without walls is %d m", mostHeight))
	}
	for j := range g.lines[alongY] {
		for i := range g.lines[alongX] {
			g.places = append(g.places, place{i, j})
		}
	}
	return g
}

func runningSums(steps []float64) []float64 {
	sums := make([]float64, len(steps)+1)
	for i, step := range steps {
		sums[i+1] = sums[i] + step
	}
	return sums
}

func (g *grid) storeys() int          { return len(g.heights) }
func (g *grid) length(a axis) float64 { return g.lines[a][len(g.bays[a])] }
func (g *grid) index(p place) int     { return p[alongY]*len(g.lines[alongX]) + p[alongX] }

// centre gives the mean of the grid lines, which is taken as the centre of stiffness.
func (g *grid) centre(a axis) (mean float64) {
	for _, line := range g.lines[a] {
		mean += line / float64(len(g.lines[a]))
	}
	return mean
}

// atEnd reports whether a place is the first or the last along an axis.
func (g *grid) atEnd(p place, a axis) bool { return p[a] == 0 || p[a] == len(g.bays[a]) }

func (g *grid) hasBay(p place, a axis) bool { return p[a] >= 0 && p[a] < len(g.bays[a]) }
func (g *grid) hasPanel(p place) bool       { return g.hasBay(p, alongX) && g.hasBay(p, alongY) }

// beamsAt gives how many beams along an axis meet at a place.
func (g *grid) beamsAt(p place, a axis) int {
	if g.atEnd(p, a) {
		return 1
	}
	return 2
}

// bands groups the levels that have the same beams: up to three floors together, and the roof alone.
func (g *grid) bands() (bands [][]int) {
	floors := g.storeys() - 1
	count := (floors + 2) / 3
	for i := range count {
		bands = append(bands, levelsFrom(i*floors/count+1, (i+1)*floors/count))
	}
	return append(bands, []int{g.storeys()})
}

func (g *grid) bandName(levels []int) string {
	if len(levels) == 1 {
		return g.levelName(levels[0])
	}
	return fmt.Sprintf("Floors %d to %d", levels[0], levels[len(levels)-1])
}

func (g *grid) levelName(level int) string {
	switch level {
	case 0:
		return "Plinth"
	case g.storeys():
		return "Roof"
	}
	return "Floor " + strconv.Itoa(level)
}
