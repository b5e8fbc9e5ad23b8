package main

import (
	"bytes"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"strconv"

	"structbook/calc"
	"structbook/calc/record"
	"structbook/templates"
)

type values = map[string]string

// design gives a form: the structure's example, with some values of its own.
func design(sheet, structure, name string, own values) templates.Sheet {
	st := calc.Find(structure)
	all := templates.Example(st)
	maps.Copy(all, own)
	all["name"] = name
	return templates.Sheet{Name: sheet, Structure: st, Designs: []values{all}}
}

func labRecord() (sheets []templates.Sheet) {
	taught := values{"code": "IS 3370:2009"}
	for i, e := range []struct {
		structure, name string
		own             values
	}{
		{"rectangular-bunker", "Coal, 300 kN", values{"length": "3", "width": "3", "wall_bar_diameter": "12"}},
		{"circular-bunker", "Coal, 200 kN", values{"lining_thickness": "30"}},
		{"silo", "Cement", values{"material_class": "powdery", "concrete": "M25"}},
		{"transmission-tower", "Suspension tower", nil},
		{"intze-tank", "Overhead Intze tank", taught},
		{"conical-tank", "Overhead conical tank", taught},
		{"box-culvert", "Single cell", nil},
		{"slab-bridge", "Deck slab", nil},
		{"t-beam-bridge", "Girder deck", nil},
		{"gantry-girder", "Workshop crane", nil},
		{"building", "G+3 frame", nil},
	} {
		sheets = append(sheets, design(strconv.Itoa(i+1)+" "+e.structure, e.structure, e.name, e.own))
	}
	return sheets
}

func waterSupply() []templates.Sheet {
	return []templates.Sheet{
		design("Reservoir 1", "domed-reservoir", "Overhead reservoir 1", nil),
		design("Reservoir 2", "flat-reservoir", "Overhead reservoir 2", nil),
		design("Ground tank", "circular-tank", "Ground service tank", nil),
		design("Break tank", "rectangular-tank", "Break-pressure tank", nil),
		design("Sump", "underground-tank", "Clear-water sump", values{"water_table_depth": "1.5"}),
	}
}

func classSet() []templates.Sheet {
	var sheets []templates.Sheet
	for _, e := range [][3]string{{"circular-bunker", "stored_weight", "%d50"}, {"pole", "span", "4%d"}} {
		sheet := design(e[0], e[0], "Set problem", nil)
		example := sheet.Designs[0]
		sheet.Table, sheet.Designs = true, nil
		for student := 1; student <= 3; student++ {
			row := maps.Clone(example)
			row["student"], row["roll_number"], row[e[1]] = fmt.Sprint("Student ", student), fmt.Sprint("CE-0", student), fmt.Sprintf(e[2], student)
			sheet.Designs = append(sheet.Designs, row)
		}
		sheets = append(sheets, sheet)
	}
	return sheets
}

func writeSamples() error {
	office := record.Details{"client": "Your client", "project": "Village water supply", "revision": "0"}
	study := design("Silos", "silo", "Wheat silo", values{"diameter": "5 to 9 step 0.5", "wall_height": "20",
		"material_unit_weight": "8.5", "repose_angle": "28", "concrete": "M25 | M30 | M35"})
	for name, book := range map[string]struct {
		project record.Details
		sheets  []templates.Sheet
	}{
		"lab-record":   {templates.ExampleProject(), labRecord()},
		"water-supply": {office, waterSupply()},
		"class-set":    {templates.ExampleProject(), classSet()},
		"silo-study":   {record.Details{"project": "Wheat silo: diameter and grade"}, []templates.Sheet{study}},
	} {
		var file bytes.Buffer
		if err := templates.Write(&file, book.project, book.sheets); err != nil {
			return err
		}
		if err := os.WriteFile(filepath.Join("samples", name+".xlsx"), file.Bytes(), 0o666); err != nil {
			return err
		}
	}
	return nil
}
