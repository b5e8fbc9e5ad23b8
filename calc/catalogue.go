// Package calc designs structures. It holds the catalogue, and turns a Problem into a record.
package calc

import (
	"structbook/calc/internal/design"
	"structbook/calc/internal/structures/boxculvert"
	"structbook/calc/internal/structures/building"
	"structbook/calc/internal/structures/circularbunker"
	"structbook/calc/internal/structures/circulartank"
	"structbook/calc/internal/structures/conicaltank"
	"structbook/calc/internal/structures/domedreservoir"
	"structbook/calc/internal/structures/flatreservoir"
	"structbook/calc/internal/structures/gantrygirder"
	"structbook/calc/internal/structures/intzetank"
	"structbook/calc/internal/structures/pole"
	"structbook/calc/internal/structures/rectangularbunker"
	"structbook/calc/internal/structures/rectangulartank"
	"structbook/calc/internal/structures/silo"
	"structbook/calc/internal/structures/slabbridge"
	"structbook/calc/internal/structures/tbeambridge"
	"structbook/calc/internal/structures/tower"
	"structbook/calc/internal/structures/undergroundtank"
)

var catalogue = []*design.Structure{
	rectangularbunker.Structure,
	circularbunker.Structure,
	silo.Structure,
	circulartank.Structure,
	rectangulartank.Structure,
	undergroundtank.Structure,
	intzetank.Structure,
	conicaltank.Structure,
	domedreservoir.Structure,
	flatreservoir.Structure,
	boxculvert.Structure,
	slabbridge.Structure,
	tbeambridge.Structure,
	pole.Structure,
	tower.Structure,
	gantrygirder.Structure,
	building.Structure,
}
