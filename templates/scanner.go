package templates

import (
	"bufio"
	"bytes"
	"errors"
	"html"
	"io"
	"regexp"
	"strconv"
	"strings"
)

// scanner steps through the tags of a large XML part. It is about ten times as fast as encoding/xml, which would
// take most of a study's time, and allocates only for the text that is kept.
type scanner struct {
	from *bufio.Reader
	err  error

	text            []byte // before the tag
	name, attrs     []byte // the name has no prefix
	closing, closed bool   // </a>, and <a/>
}

func (x *xlsxFile) scanPart(name string, limit uint64, scan func(*scanner) error) error {
	part, err := x.open(name, limit)
	if err != nil {
		return err
	}
	const longestTag = 1 << 18 // over the longest cell, however it is escaped
	s := &scanner{from: bufio.NewReaderSize(part, longestTag)}
	return errors.Join(scan(s), s.err, part.Close())
}

func (s *scanner) next() bool {
	s.text = s.text[:0]
	for s.err == nil {
		piece, err := s.from.ReadSlice('>')
		switch {
		case errors.Is(err, io.EOF):
			return false
		case errors.Is(err, bufio.ErrBufferFull) || len(s.text) > s.from.Size():
			s.err = errLongCell
			return false
		case err != nil:
			s.err = errDamaged
			return false
		}
		start := bytes.IndexByte(piece, '<')
		if start < 0 { // a > in text
			s.text = append(s.text, piece...)
			continue
		}
		s.text = append(s.text, piece[:start]...)
		tag := piece[start+1 : len(piece)-1]
		if data, isData := bytes.CutPrefix(tag, []byte("![CDATA[")); isData {
			s.text = append(s.text, html.EscapeString(strings.TrimSuffix(string(data), "]]"))...)
		} else if len(tag) > 0 && tag[0] != '!' && tag[0] != '?' {
			s.split(tag)
			return true
		}
	}
	return false
}

func (s *scanner) split(tag []byte) {
	if s.closing = tag[0] == '/'; s.closing {
		tag = tag[1:]
	}
	if s.closed = len(tag) > 0 && tag[len(tag)-1] == '/'; s.closed {
		tag = tag[:len(tag)-1]
	}
	start, end := 0, 0
	for ; end < len(tag) && tag[end] > ' '; end++ {
		if tag[end] == ':' {
			start = end + 1
		}
	}
	s.name, s.attrs = tag[start:end], tag[end:]
}

func (s *scanner) opens(name string) bool  { return !s.closing && string(s.name) == name }
func (s *scanner) closes(name string) bool { return s.closing && string(s.name) == name }

// attr takes the tag's next attribute. What it gives lasts until the next tag.
func (s *scanner) attr() (name, value []byte, ok bool) {
	name, rest, _ := bytes.Cut(s.attrs, []byte{'='})
	if rest = bytes.TrimSpace(rest); len(rest) == 0 {
		return nil, nil, false
	}
	value, s.attrs, ok = bytes.Cut(rest[1:], rest[:1])
	return bytes.TrimSpace(name), value, ok
}

var controlEscape = regexp.MustCompile(`_x[0-9A-Fa-f]{4}_`)

// content gives the text of the element that has just opened.
func (s *scanner) content() string {
	if s.closed || !s.next() {
		return ""
	}
	text := html.UnescapeString(string(s.text))
	if strings.Contains(text, "_x") {
		text = controlEscape.ReplaceAllStringFunc(text, func(escape string) string {
			code, _ := strconv.ParseUint(escape[2:6], 16, 16) // it matched as hexadecimal
			return string(rune(code))
		})
	}
	return text
}

// richText joins the runs of the string that has just opened, without their phonetic guides.
func (s *scanner) richText(element string) (text string) {
	for guide, empty := false, s.closed; !empty && s.next() && !s.closes(element); {
		switch {
		case string(s.name) == "rPh":
			guide = !s.closing && !s.closed
		case s.opens("t") && !guide:
			if text += s.content(); len(text) > 4*mostCellLength {
				s.err = errLongCell
			}
		}
	}
	return text
}
