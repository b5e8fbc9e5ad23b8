VERSION ?= $(shell git describe --tags --always 2>/dev/null || echo 0.1.0)
BUILD    = CGO_ENABLED=0 go $(1) -trimpath -ldflags "-s -w -X main.version=$(VERSION)"
TARGETS ?= windows/amd64 darwin/arm64 darwin/amd64 linux/amd64 linux/arm64

.PHONY: build install demo test lint bench samples docs dist clean

build:
	$(call BUILD,build) -o bin/ ./cmd/structbook

install:
	$(call BUILD,install) ./cmd/structbook

demo: build
	bin/structbook run samples/lab-record.xlsx -o out

test:
	go test -timeout 20m ./...

lint:
	go vet ./...
	golangci-lint run ./...

bench:
	go test ./calc/... ./cmd/structbook -p 1 -run '^$$' -bench . -benchtime 1x -timeout 30m | grep -v -e '^?' -e '^ok' -e '^PASS'

samples docs:
	go run ./cmd/generate $@

dist:
	go run ./cmd/generate dist $(VERSION) $(TARGETS)

clean:
	rm -rf bin dist out
