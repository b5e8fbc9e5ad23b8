package main

import (
	"fmt"
	"io"
	"os"
	"strings"
	"time"

	"golang.org/x/term"
)

// progress is a bar with the time left. It shows only on a terminal, and only once a run has lasted.
type progress struct {
	to           io.Writer // nil if it is no terminal
	done, total  int
	start, shown time.Time
	visible      bool
}

func newProgress(to io.Writer, total int) *progress {
	p := &progress{total: total, start: time.Now(), shown: time.Now()}
	if file, isFile := to.(*os.File); isFile && term.IsTerminal(int(file.Fd())) {
		p.to = to
	}
	return p
}

func (p *progress) add(cases int) {
	const width, every = 30, 150 * time.Millisecond
	if p.done += cases; p.to == nil || time.Since(p.shown) < every {
		return
	}
	share := min(1, float64(p.done)/float64(p.total))
	left := time.Duration(float64(time.Since(p.start)) * (1 - share) / share).Round(time.Second)
	_, _ = fmt.Fprintf(p.to, "\r[%-*s] %3.0f%%  %d of %d  %s left   ", width, strings.Repeat("#", int(share*width)), 100*share, p.done, p.total, left)
	p.shown, p.visible = time.Now(), true
}

func (p *progress) clear() {
	if p.visible {
		_, _ = fmt.Fprintf(p.to, "\r%79s\r", "")
		p.visible = false
	}
}
