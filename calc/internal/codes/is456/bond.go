package is456

// WorkingBond is the permissible bond stress of plain bars in tension.
var WorkingBond = ByGrade("IS 456 Table 21", 0.8, 0.9, 1.0, 1.1, 1.2)
