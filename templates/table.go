package templates

import (
	"fmt"
	"slices"
	"strconv"

	"structbook/calc"
	"structbook/calc/record"
)

// table is a sheet with a header row, and one design in each row below it.
type table struct {
	*grid
	header       row
	units        row // a row of units under the header, if there is one
	structureCol int
	frame        *record.Frame
	above        []record.Fault   // inputs that stand above the header, where no row would get them
	plans        map[string]*plan // by structure, as it is typed
}

// plan says what each column of the header means for one structure.
type plan struct {
	structure string
	columns   []column
}

type column struct {
	col     int
	common  string // the key, if it is no input
	slot    *slot
	mistake string
}

// findTable finds a header: a row with "structure" and at least one other name that is known.
func findTable(g *grid, rows []row) *table {
	for i := range rows {
		t, known := &table{grid: g, header: rows[i], plans: map[string]*plan{}}, 0
		for _, c := range rows[i].cells {
			if key := commonKeys()[calc.Fold(c.text)]; key == structureKey && t.structureCol == 0 {
				t.structureCol = c.col
			} else if key != structureKey && (key != "" || isAnyInput(c.words())) {
				known++
			}
		}
		if t.structureCol == 0 {
			continue
		}
		if known == 0 && i+1 < len(rows) && calc.Find(rows[i+1].wordsAt(t.structureCol)) != nil {
			known++
		}
		if known == 0 || calc.Find(rows[i].wordsAt(t.structureCol+1)) != nil {
			return nil // it is the first row of a form
		}
		if i > 0 && len(rows[i-1].cells) > 0 && t.isUnits(&rows[i-1]) {
			t.units = rows[i-1]
		}
		for _, above := range rows[:i] {
			t.above = append(t.above, misplaced(g, &above, 0, "above the table; give it a column")...)
		}
		return t
	}
	return nil
}

// heads takes in a row that is no design but heads those below it: a row of units, or the header of another table.
func (t *table) heads(r *row) bool {
	kept := func() row { return row{number: r.number, cells: slices.Clone(r.cells)} }
	if calc.Find(r.wordsAt(t.structureCol)) != nil {
		return false
	}
	if next := findTable(t.grid, []row{kept()}); next != nil {
		next.above = t.above
		*t = *next
		return true
	}
	if len(t.plans) > 0 || !t.isUnits(r) {
		return false
	}
	t.units = kept()
	return true
}

func (t *table) isUnits(r *row) bool {
	return !slices.ContainsFunc(r.cells, func(c cell) bool {
		return !isUnit(c.words()) && c.from[0] != t.header.number && calc.Fold(c.text) != "unit" && calc.Fold(c.text) != "units"
	})
}

func (t *table) planFor(typed string) *plan {
	if known := t.plans[typed]; known != nil {
		return known
	}
	if len(t.plans) == 0 {
		t.frame = &record.Frame{From: record.Cell{Sheet: t.name, Row: t.header.number, Col: 1},
			To: record.Cell{Row: t.header.number, Col: min(mostColumns, t.header.cells[len(t.header.cells)-1].col+100)}}
		for _, r := range []*row{&t.header, &t.units} {
			for i := range r.cells {
				t.watch(t.frame, r, &r.cells[i])
			}
		}
	}
	p, st := &plan{}, calc.Find(typed)
	for _, c := range t.header.cells {
		col, heading := column{col: c.col, common: commonKeys()[calc.Fold(c.text)]}, c.words()
		if c.from[1] != 0 && c.from[1] != c.col {
			continue // a heading that is merged across columns heads the first
		}
		if st != nil && col.common == "" {
			words := vocabularies()[st.ID]
			in, unit := words.find(heading)
			if below := t.units.wordsAt(c.col); unit == "" && isUnit(below) {
				unit = below
			}
			if in != nil {
				col.slot = newSlot(in, unit, t.commaDecimals)
			} else {
				col.mistake = words.mistake(heading)
			}
		}
		p.columns = append(p.columns, col)
	}
	if st != nil {
		p.structure = st.ID
	}
	if len(t.plans) < 1000 { // a column of nonsense must not fill the memory
		t.plans[typed] = p
	}
	return p
}

// design reads one row. It gives false for a row that is no design: a remark or a total.
// unused is told of each column whose value is not used.
func (t *table) design(r *row, base calc.Problem, unused func(heading string, at record.Cell)) (calc.Problem, bool) {
	typed := r.wordsAt(t.structureCol)
	plan := t.planFor(typed)
	if plan.structure == "" && !t.looksLikeDesign(r) {
		return base, false
	}
	p, at := base, record.Cell{Sheet: t.name, Row: r.number, Col: t.header.cells[0].col}
	p.Structure, p.Source, p.Given = plan.structure, at, make([]record.Given, 0, len(plan.columns))
	p.Frame, p.Faults = t.frame, slices.Clip(t.above)
	if at.Col = t.structureCol; typed == "" {
		p.Faults = append(p.Faults, record.Fault{Cell: at, Message: "structure is empty; `structbook list` shows those that can be designed"})
	} else if plan.structure == "" {
		p.Structure, p.Faults = typed, append(p.Faults, record.Fault{Cell: at, Message: calc.Unknown(typed)})
	}
	if c := r.at(t.structureCol); c != nil {
		p.Named = record.Given{Cell: c.place(at), Stored: c.text}
	}
	read := 0
	for i, col := range plan.columns {
		c := r.at(col.col)
		if at.Col = col.col; c != nil {
			read++
		}
		switch {
		case col.slot != nil:
			col.slot.fill(&p, c, at)
		case c == nil:
		case col.common != "":
			if first := slices.IndexFunc(plan.columns[:i], func(o column) bool { return o.common == col.common && r.at(o.col) != nil }); first >= 0 {
				p.Faults = append(p.Faults, twiceFault(col.common, at, record.Cell{Sheet: t.name, Row: r.number, Col: plan.columns[first].col}))
			}
			setCommon(&p, col.common, c, at)
		case col.mistake != "":
			p.Faults = append(p.Faults, record.Fault{Cell: record.Cell{Sheet: t.name, Row: t.header.number, Col: col.col}, Message: col.mistake})
		case plan.structure != "":
			t.unused(col.col, unused)
		}
	}
	if read < len(r.cells) {
		t.strays(r, &p, unused)
	}
	if p.Name == "" {
		p.Name = t.name + " row " + strconv.Itoa(r.number)
	}
	return p, true
}

func (t *table) unused(col int, tell func(heading string, at record.Cell)) {
	tell(t.header.wordsAt(col), record.Cell{Row: t.header.number, Col: col})
}

// strays deals with cells under no heading. In a CSV file, one past the last heading means that a comma in a value
// has pushed the row's cells under the wrong headings.
func (t *table) strays(r *row, p *calc.Problem, unused func(heading string, at record.Cell)) {
	for _, c := range r.cells {
		switch {
		case t.header.at(c.col) != nil || c.from != [2]int{}:
		case t.delimited && c.col > t.header.cells[len(t.header.cells)-1].col:
			p.Faults = append(p.Faults, record.Fault{Cell: record.Cell{Sheet: t.name, Row: r.number, Col: c.col},
				Message: fmt.Sprintf("%.40q is under no heading; put quotes round any value in this row that holds the file's delimiter", c.words())})
		default:
			t.unused(c.col, unused)
		}
	}
}

// looksLikeDesign judges a row whose structure is not known by whether it has a value for any input.
func (t *table) looksLikeDesign(r *row) bool {
	if slices.Contains([]string{"total", "totals", "sum", "average"}, calc.Fold(r.cells[0].text)) {
		return false
	}
	return slices.ContainsFunc(r.cells, func(c cell) bool {
		return c.from[0] != r.number && (isAnyInput(t.header.wordsAt(c.col)) && len(r.cells) > 1 || c.col == t.structureCol && len(r.cells) > 1)
	})
}
