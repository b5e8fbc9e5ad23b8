package main

import (
	"archive/tar"
	"archive/zip"
	"compress/gzip"
	"debug/buildinfo"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
)

// dist builds an archive in the folder out for each target, such as "linux/amd64", from the repository at root.
func dist(root, out, version string, targets []string) error {
	for _, target := range targets {
		if err := archive(root, out, version, target); err != nil {
			return fmt.Errorf("%s: %w", target, err)
		}
	}
	return nil
}

func archive(root, out, version, target string) (err error) {
	stage, err := os.MkdirTemp("", "structbook")
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, os.RemoveAll(stage)) }()
	system, processor, _ := strings.Cut(target, "/")
	name := "structbook-" + version + "-" + strings.Replace(system, "darwin", "macos", 1) + "-" + processor
	folder := filepath.Join(stage, name)
	program := filepath.Join(folder, "structbook"+map[string]string{"windows": ".exe"}[system])
	build := exec.Command("go", "build", "-ldflags", "-s -w -X main.version="+version, "-o", program, "./cmd/structbook")
	build.Dir, build.Env, build.Stderr = root, append(os.Environ(), "CGO_ENABLED=0", "GOOS="+system, "GOARCH="+processor), os.Stderr
	if err := build.Run(); err != nil {
		return err
	}
	if err := errors.Join(gather(root, folder), writeNotices(root, program), os.MkdirAll(out, 0o777)); err != nil {
		return err
	}
	if system == "linux" {
		return pack(filepath.Join(out, name+".tar.gz"), func(to io.Writer) error {
			packed := gzip.NewWriter(to)
			files := tar.NewWriter(packed)
			return errors.Join(files.AddFS(os.DirFS(stage)), files.Close(), packed.Close())
		})
	}
	return pack(filepath.Join(out, name+".zip"), func(to io.Writer) error {
		files := zip.NewWriter(to)
		return errors.Join(files.AddFS(os.DirFS(stage)), files.Close())
	})
}

func pack(path string, write func(io.Writer) error) error {
	file, err := os.Create(path)
	if err != nil {
		return err
	}
	return errors.Join(write(file), file.Close())
}

func gather(root, folder string) error {
	samples, err := fs.Glob(os.DirFS(root), "samples/*.xlsx")
	errs := []error{err, os.CopyFS(filepath.Join(folder, "docs"), os.DirFS(filepath.Join(root, "docs"))), os.Mkdir(filepath.Join(folder, "samples"), 0o777)}
	copies := map[string]string{"README.md": "README.md", "docs/LICENSE": "LICENSE"}
	for _, sample := range samples {
		if !strings.Contains(sample, "-results") {
			copies[sample] = sample
		}
	}
	for from, to := range copies {
		text, err := os.ReadFile(filepath.Join(root, from))
		errs = append(errs, err, os.WriteFile(filepath.Join(folder, to), text, 0o666))
	}
	return errors.Join(errs...)
}

// writeNotices gathers the licences of Go, and of every module that the program was built from, beside it.
func writeNotices(root, program string) error {
	info, err := buildinfo.ReadFile(program)
	if err != nil {
		return err
	}
	ask := func(args ...string) (string, error) {
		command := exec.Command("go", args...)
		command.Dir = root
		answer, err := command.Output()
		return strings.TrimSpace(string(answer)), err
	}
	goRoot, err := ask("env", "GOROOT")
	folders, errs := [][2]string{{"The Go standard library", goRoot}}, []error{err}
	for _, module := range info.Deps {
		folder, err := ask("list", "-m", "-f", "{{.Dir}}", module.Path)
		folders, errs = append(folders, [2]string{module.Path + " " + module.Version, folder}), append(errs, err)
	}
	notices := "structbook includes the DejaVu fonts and the libraries below.\n\n" +
		"Its tables of rolled sections hold figures of IS 808, matched against the section database of Osdag (IIT Bombay, LGPL).\n"
	for _, folder := range folders {
		entries, err := os.ReadDir(folder[1])
		notices, errs = notices+"\n\n======== "+folder[0]+"\n", append(errs, err)
		for _, entry := range entries {
			if name := strings.ToUpper(entry.Name()); !entry.IsDir() && (strings.HasPrefix(name, "LICEN") || strings.HasPrefix(name, "NOTICE") || strings.HasPrefix(name, "COPYING")) {
				text, err := os.ReadFile(filepath.Join(folder[1], entry.Name()))
				notices, errs = notices+"\n"+string(text), append(errs, err)
			}
		}
	}
	return errors.Join(append(errs, os.WriteFile(filepath.Join(filepath.Dir(program), "NOTICES.txt"), []byte(notices), 0o666))...)
}
