//go:build linux

package main

import (
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strings"
	"testing"
)

func TestAnArchiveRunsWhereverItIsUnpacked(t *testing.T) {
	out, elsewhere := t.TempDir(), t.TempDir()
	if err := dist(filepath.Join("..", ".."), out, "9.9", []string{"linux/" + runtime.GOARCH}); err != nil {
		t.Fatal(err)
	}
	name := "structbook-9.9-linux-" + runtime.GOARCH
	run := exec.Command("sh", "-ec", `tar xzf "$0"; cd "$1"; ./structbook --version; ./structbook samples/silo-study.xlsx; ls LICENSE samples; cat NOTICES.txt`,
		filepath.Join(out, name+".tar.gz"), name)
	run.Dir, run.Env = elsewhere, []string{"PATH=" + os.Getenv("PATH")}
	printed, err := run.CombinedOutput()
	for _, want := range []string{"structbook 9.9", "silo-study-record.pdf", "lab-record.xlsx", "Bitstream", "excelize"} {
		if err != nil || !strings.Contains(string(printed), want) {
			t.Fatalf("%v, with no %q in:\n%.2000s", err, want, printed)
		}
	}
}
