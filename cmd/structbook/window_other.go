//go:build !windows

package main

// holdWindow has work to do only on Windows.
func holdWindow() {}
