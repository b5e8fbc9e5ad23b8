package building

import (
	"fmt"
	"slices"

	"structbook/calc/formula"
	"structbook/calc/internal/codes/is456"
	"structbook/calc/internal/design"
	"structbook/calc/internal/members"
	"structbook/calc/internal/unit"
)

// deck is the slab of the floors, or that of the roof.
type deck struct {
	name             string
	levels           []int
	dead, live, load design.Figure // the last is factored
	panels           []*panel
	bars             deckBars
}

// panel is a slab between four beams.
type panel struct {
	deck       *deck
	at         place
	from, span [2]float64
	joined     [2][2]bool // whether the slab goes on beyond its first and its last edge along each axis

	shape   is456.Panel
	moments is456.PanelMoments
	bottom  [2]members.Mat    // by the axis that the bars lie along
	top     [2][2]members.Mat // and then over a discontinuous, and a continuous edge
	corner  [2]members.Mat    // where one edge, and where both, are discontinuous
}

func (b *building) deckAt(level int) *deck {
	if level == b.storeys() {
		return b.decks[len(b.decks)-1]
	}
	return b.decks[0]
}

// panelAt gives a panel as the grid makes it, or as the stair's well leaves it: nil if it leaves nothing.
func (b *building) panelAt(at place, withWell bool) *panel {
	p, w := &panel{at: at}, &b.stair.well
	open := func(q place) bool { return withWell && w.fits && q == w.panel }
	for _, a := range axes {
		p.from[a], p.span[a] = b.lines[a][at[a]], b.bays[a][at[a]]
		for side, next := range [2]place{at.moved(a, -1), at.moved(a, 1)} {
			p.joined[a][side] = b.hasPanel(next) && !open(next) && !open(at)
		}
	}
	if open(at) {
		if !w.trimmed() {
			return nil
		}
		p.from[w.run], p.span[w.run] = p.from[w.run]+float64(1-w.landing)*w.length, w.rest
	}
	return p
}

// free gives the number of discontinuous edges that a strip along an axis ends on.
func (p *panel) free(a axis) (count int) {
	for _, joined := range p.joined[a] {
		if !joined {
			count++
		}
	}
	return count
}

func (p *panel) shortWay() axis {
	if p.span[alongY] < p.span[alongX] || p.span[alongY] == p.span[alongX] && p.free(alongY) < p.free(alongX) {
		return alongY
	}
	return alongX
}

func (p *panel) name() string {
	return p.at.String() + "–" + p.at.moved(alongX, 1).moved(alongY, 1).String()
}

func (b *building) designSlabs(root *design.Sheet) {
	root.Section("Slabs")
	s := root.Part("slab").Member("Slabs", "S").SizedBy("slab_thickness").BarsFrom("slab_bar_diameter")
	s.Fit(func() {
		b.slab = s.Size("slab_thickness", 125, 5).Value / 1000
		b.loadDecks(root, s)
		s.Heading("Moments in the panel at the origin, with its edges as the grid makes them")
		b.panelAt(place{}, false).bend(s.Part("corner"), b.decks[0].load)

		s.Heading("Every panel")
		s.Say("An edge at the stair's well is discontinuous. Each bay takes the heaviest bottom bars of its panels, and each grid line the heaviest top bars: the slab plans show them.")
		var panels []*panel
		for _, d := range b.decks {
			panels = append(panels, d.panels...)
		}
		ratios, worst := schedule(s, "Every panel passes", len(panels), func(s *design.Sheet, i int) { panels[i].design(s) })
		listPanels(s, panels, ratios)
		s.Heading(fmt.Sprintf("The governing panel: %s of the %s", panels[worst].name(), panels[worst].deck.name))
		panels[worst].design(s.Part("panel"))
	})
	if !s.Check("rib", "The beams reach below the slab", "t_s + 100 <= D_b", unit.MM, "").Rule().Grow("beam_depth").OK {
		s.Refuse("beam_depth", "is {D_b} mm; it includes the slab of {t_s} mm, and must be 100 mm more")
	}
	bars := book{kind: "Slabs of the", mark: "S"}
	for _, d := range b.decks {
		bars.owner = d.name
		b.scheduleDeck(s, &bars, d)
	}
	bars.close(s, b.steel)
}

func (b *building) loadDecks(root, s *design.Sheet) {
	floorDead, roofDead := "w_f = gamma_c*t_s/1000 + g_f", "w_r = gamma_c*t_s/1000 + g_r"
	if b.lumped {
		floorDead, roofDead = "w_f = p_f", "w_r = p_r"
		s.Derive("roof_dead_load", "Lumped dead load of the roof", "p_r = p_f")
	}
	floor := &deck{name: "floors", levels: levelsFrom(1, b.storeys()-1), live: s.Ref("q_f"),
		dead: s.Step("floor_dead", "Dead load on a floor", floorDead, unit.KNPerM2).BindIn(root, "w_f")}
	floor.load = s.Step("floor_load", "Factored load on a floor", "w_u = 1.5*(w_f + q_f)", unit.KNPerM2)
	roof := &deck{name: "roof", levels: []int{b.storeys()}, live: s.Ref("q_r"),
		dead: s.Step("roof_dead", "Dead load on the roof", roofDead, unit.KNPerM2).BindIn(root, "w_r")}
	roof.load = s.Step("roof_load", "Factored load on the roof", "w_ur = 1.5*(w_r + q_r)", unit.KNPerM2)
	b.decks = slices.DeleteFunc([]*deck{floor, roof}, func(d *deck) bool { return len(d.levels) == 0 })
	for _, d := range b.decks {
		for _, at := range b.places {
			if !b.hasPanel(at) {
				continue
			}
			if p := b.panelAt(at, true); p != nil {
				p.deck, d.panels = d, append(d.panels, p)
			}
		}
	}
}

func (p *panel) bend(s *design.Sheet, load design.Figure) {
	short := p.shortWay()
	p.shape = is456.Panel{Load: load, FreeLong: p.free(short), FreeShort: p.free(short.other()),
		Short: s.Value("short_side", "Short side, along "+short.String(), "l_x", p.span[short], unit.M),
		Long:  s.Value("long_side", "Long side", "l_y", p.span[short.other()], unit.M)}
	p.moments = p.shape.Moments(s)
}

// openSlab opens a strip whose bars lie in the first or the second layer, and gives the largest bar that it allows for.
func openSlab(s *design.Sheet, thickness design.Figure, layer float64) (largest float64) {
	if largest = 12; thickness.Value >= 200 {
		largest = 16
	}
	largest = max(largest, s.MainDiameter(), s.Stock()[0])
	cover := min(max(slabCover, largest)+(layer-0.5)*largest, 0.7*thickness.Value)
	members.OpenStrip(s, thickness, s.Value("effective_cover", "Cover to the centre of the bars", "c_e", cover, unit.MM))
	return largest
}

func (p *panel) design(s *design.Sheet) {
	p.bend(s, p.deck.load)
	short, long := p.shortWay(), p.shortWay().other()
	s.Bind("w_u", p.deck.load).Bind("l_x", p.shape.Short)

	s.Heading("Short way: the lower layer at mid-span")
	strip := s.Part("short")
	largest := openSlab(strip, s.Ref("t_s"), 1)
	shear := strip.Step("shear", "Greatest shear", "V_u = 0.6*w_u*l_x", unit.KNPerM).Cite("IS 456 Table 13")
	basic := is456.Continuous - float64(p.free(short))*(is456.Continuous-is456.Simple)/2
	p.bottom[short] = stiffFace(strip.Part("bottom"), members.Face{Moment: p.moments.ShortSpan, Shear: shear, Largest: largest,
		Where: "at the bottom, the short way"}, p.shape.Short, basic)
	if p.moments.ShortSupport.Exists() {
		s.Heading("Short way: over the supports")
		p.top[short][1] = members.Face{Moment: p.moments.ShortSupport, Shear: shear, Largest: largest, Where: "at the top, over a continuous long edge"}.Design(strip.Part("top"))
	}

	s.Heading("Long way: the second layer")
	strip = s.Part("long")
	openSlab(strip, s.Ref("t_s"), 2)
	face := func(name string, moment design.Figure, where string) members.Mat {
		if !moment.Exists() {
			return members.Distribution(strip.Part(name), strip.Ref("A_min"), 1, where)
		}
		return members.Face{Moment: moment, Largest: largest, Where: where}.Design(strip.Part(name))
	}
	p.bottom[long] = face("bottom", p.moments.LongSpan, "at the bottom, the long way")
	if p.free(long) < 2 {
		p.top[long][1] = face("top", p.moments.LongSupport, "at the top, over a continuous short edge")
	}
	if p.free(short)+p.free(long) > 0 {
		s.Heading("Discontinuous edges and their corners")
		p.edgeBars(strip.Bind("A_b", heavier(p.bottom[short], p.bottom[long]).Area), s)
	}
}

// edgeBars chooses the bars at discontinuous edges and their corners, from the mid-span steel A_b of a strip.
func (p *panel) edgeBars(strip, s *design.Sheet) {
	share := func(name, label, text, clause, where string) members.Mat {
		part := s.Part(name).Bind("A_b", strip.Ref("A_b")).Bind("A_min", strip.Ref("A_min")).Bind("t", strip.Ref("t"))
		return members.Distribution(part, part.Step("needed", label, text, unit.MM2PerM).Cite(clause), 1, where)
	}
	p.top[alongX][0] = share("edge", "Top steel at a discontinuous edge", "A_req = max(A_min, A_b/2)", "IS 456 D-1.6", "at the top, at a discontinuous edge")
	if p.top[alongY][0] = p.top[alongX][0]; p.shape.OneWay() {
		return
	}
	p.corner[0] = share("half_corner", "Torsion steel where one edge is discontinuous", "A_req = 0.375*A_b", "IS 456 D-1.9", "at such a corner, top and bottom, each way")
	if p.free(alongX) > 0 && p.free(alongY) > 0 {
		p.corner[1] = share("full_corner", "Torsion steel where both edges are discontinuous", "A_req = 0.75*A_b", "IS 456 D-1.8", "at such a corner, top and bottom, each way")
	}
}

// stiffFace designs the mid-span of a strip, and checks its span over its depth. Where that fails, it adds steel to
// lower the stress in service; a blank thickness grows instead.
func stiffFace(s *design.Sheet, face members.Face, span design.Figure, basic float64) (mat members.Mat) {
	face.Steel = members.StripSteel(s, "bending_steel", "Steel for bending", face.Moment, design.Figure{})
	work := func() {
		mat = face.Design(s)
		is456.SpanDepth{Basic: basic, Span: span, Needed: face.Steel, Provided: mat.Area}.Check(s)
	}
	raise := func(area float64) {
		face.Least = s.Value("stiffening_steel", "Steel raised to lower its stress in service", "A_d", area, unit.MM2PerM)
	}
	if s.Try(work) > 1 {
		s.Aim("t <= 0.99*t") // one step at a time
		from := formula.Up(max(face.Steel.Value, s.Get("A_min")), 25)
		raise(s.First(from, 25, 3*from, func(area float64) { raise(area); work() }))
	}
	work()
	return mat
}

func heavier(a, b members.Mat) members.Mat {
	if b.Area.Value > a.Area.Value {
		return b
	}
	return a
}

func listPanels(s *design.Sheet, panels []*panel, ratios []float64) {
	var rows []design.Row
	for i := 0; i < len(panels) && s.Recording(); i++ {
		p := panels[i]
		kind, m := any(p.shape.Case()), &p.moments
		if p.shape.OneWay() {
			kind = "one way"
		}
		rows = append(rows, row(p.deck.name, p.name(), p.shape.Short.Value, p.shape.Long.Value, kind,
			m.ShortSupport, m.ShortSpan, m.LongSupport, m.LongSpan, ratios[i]))
	}
	s.Table("Slab panels, with their moments in kN.m/m", []string{"Slab", "Panel", "lx, m", "ly, m", "Case", "Short, support", "Short, span",
		"Long, support", "Long, span", "Ratio"}, rows)
}
