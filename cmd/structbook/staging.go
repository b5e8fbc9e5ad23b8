package main

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"math/rand/v2"
	"os"
	"os/signal"
	"path/filepath"
	"sync"
	"syscall"
)

// staging writes every output under a temporary name, and renames them only when all are whole. A full disk, an error
// or an interrupt thus leaves the earlier outputs as they were.
type staging struct {
	sync.Mutex
	files   []staged
	scratch []string // folders to remove
	signals chan os.Signal
}

type staged struct{ temporary, final, backup string }

// watchInterrupts gives a staging that clears itself away and ends the program on Ctrl-C.
func watchInterrupts() *staging {
	s := &staging{signals: make(chan os.Signal, 1)}
	signal.Notify(s.signals, os.Interrupt, syscall.SIGTERM)
	go func() {
		if _, interrupted := <-s.signals; interrupted {
			s.Lock() // and never unlocked, so that nothing is renamed after this
			s.remove()
			console{err: os.Stderr}.warn("\nstructbook: stopped; earlier outputs are as they were")
			os.Exit(cancelled)
		}
	}()
	return s
}

// remove is as far as cleaning up can go: what will not be removed is only litter.
func (s *staging) remove() {
	for _, f := range s.files {
		_ = os.Remove(f.temporary)
	}
	for _, folder := range s.scratch {
		_ = os.RemoveAll(folder)
	}
	s.files, s.scratch = nil, nil
}

func (s *staging) discard() {
	signal.Stop(s.signals)
	close(s.signals)
	s.Lock()
	defer s.Unlock()
	s.remove()
}

func (s *staging) scratchFolder() (string, error) {
	s.Lock()
	defer s.Unlock()
	folder, err := os.MkdirTemp("", "structbook")
	if err != nil {
		return "", writeError(os.TempDir(), err)
	}
	s.scratch = append(s.scratch, folder)
	return folder, nil
}

// add writes one output. It may be called from many goroutines.
func (s *staging) add(path string, write func(io.Writer) error) error {
	if err := replaceable(path); err != nil {
		return err
	}
	file, err := s.create(path)
	if err != nil {
		return writeError(path, err)
	}
	buffer := bufio.NewWriterSize(file, 1<<16)
	if err = write(buffer); err == nil {
		err = buffer.Flush()
	}
	if err = errors.Join(err, file.Sync(), file.Close()); err != nil {
		return writeError(path, err)
	}
	return nil
}

func (s *staging) create(path string) (*os.File, error) {
	s.Lock()
	defer s.Unlock()
	if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
		return nil, err
	}
	temporary := filepath.Join(filepath.Dir(path), fmt.Sprintf(".structbook-%x.tmp", rand.Uint64()))
	file, err := os.OpenFile(temporary, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if err == nil {
		s.files = append(s.files, staged{temporary: temporary, final: path})
	}
	return file, err
}

// keepAs has the file that an output replaces kept under another name.
func (s *staging) keepAs(path, backup string) {
	s.Lock()
	defer s.Unlock()
	for i := range s.files {
		if s.files[i].final == path {
			s.files[i].backup = backup
		}
	}
}

func (s *staging) commit() error {
	s.Lock()
	defer s.Unlock()
	for _, f := range s.files {
		if f.backup != "" {
			if err := os.Rename(f.final, f.backup); err != nil {
				return writeError(f.final, err)
			}
		}
		if err := os.Rename(f.temporary, f.final); err != nil {
			return writeError(f.final, err)
		}
	}
	return nil
}

// replaceable says why an output cannot take the place of what is there. It is asked before anything is renamed.
func replaceable(path string) error {
	info, err := os.Stat(path)
	if err != nil {
		return nil //nolint:nilerr // nothing is there; any other trouble shows when the file is made
	}
	folder, name := filepath.Split(path)
	for _, lock := range []string{"~$" + name, ".~lock." + name + "#"} {
		if _, err := os.Stat(filepath.Join(folder, lock)); err == nil {
			return fmt.Errorf("%s is open in a spreadsheet program; close it and run again. If it is not open, delete %s", path, filepath.Join(folder, lock))
		}
	}
	switch {
	case info.IsDir():
		return fmt.Errorf("%s is a folder; move it, or choose another place with -o", path)
	case info.Mode().Perm()&0o200 == 0:
		return fmt.Errorf("%s is read-only; allow writing to it, or choose another place with -o", path)
	}
	file, err := os.OpenFile(path, os.O_WRONLY, 0) // Windows refuses this while a program has the file open
	if err != nil {
		return writeError(path, err)
	}
	return file.Close()
}

func writeError(path string, err error) error {
	advice := "close it if it is open in Excel or a viewer, or choose another folder with -o"
	var named *fs.PathError
	if errors.As(err, &named) {
		err = named.Err // the temporary name would only confuse
	}
	switch {
	case errors.Is(err, syscall.ENOSPC) || errors.Is(err, syscall.EDQUOT) || errors.Is(err, syscall.EFBIG):
		advice = "the disk is full; free some space, or choose another folder with -o"
	case errors.Is(err, syscall.EROFS) || errors.Is(err, fs.ErrPermission):
		advice = "the folder may be read-only, or the file open in Excel; close it, or choose another folder with -o"
	}
	return fmt.Errorf("cannot write %s (%w): %s. Earlier outputs are as they were", path, err, advice)
}
