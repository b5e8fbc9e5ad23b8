package main

import (
	"path/filepath"
	"testing"

	"structbook/calc"
)

func TestTheManualHasEveryInput(t *testing.T) {
	for _, st := range calc.Structures() {
		if path, now, wanted, err := page(filepath.Join("..", "..", "docs", "structures"), st); err != nil || now != wanted {
			t.Errorf("%s is out of date; run `make docs`: %v", path, err)
		}
	}
}
