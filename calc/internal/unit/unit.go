// Package unit names the units of inputs and figures, as they are spelt in workbooks and JSON.
package unit

// The units. A pure number has None.
const (
	None    = ""
	Percent = "%"
	Deg     = "deg"
	DegC    = "degC"
	S       = "s"
	MPerS   = "m/s"
	KV      = "kV"

	M  = "m"
	M2 = "m2"
	M3 = "m3"
	M4 = "m4"

	MM      = "mm"
	MM2     = "mm2"
	MM3     = "mm3"
	MM4     = "mm4"
	MM2PerM = "mm2/m"

	Kg      = "kg"
	KgPerM  = "kg/m"
	KN      = "kN"
	KNPerM  = "kN/m"
	KNPerM2 = "kN/m2"
	KNPerM3 = "kN/m3"
	KNm     = "kN.m"
	KNmPerM = "kN.m/m"
	NPerMM2 = "N/mm2"
)
