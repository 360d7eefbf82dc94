package kernel

import (
	"errors"
	"strings"
	"unicode/utf8"

	"github.com/burnside-kernel/burnside/kernel/internal/wire"
)

// Version is the version of Burnside.
const Version = "0.1.0"

// Banner is the greeting of an interactive session.
const Banner = "Burnside " + Version + ": exact representation theory of finite groups, in GAP's language.\n" +
	"?Name shows help and ??word searches it."

// LanguageInfo returns the language_info of the kernel and of its notebooks.
func LanguageInfo() map[string]any {
	return object{
		"name":           "gap",
		"version":        Version,
		"mimetype":       "text/x-gap",
		"file_extension": ".g",
		"pygments_lexer": "gap",
		// JupyterLab has no mode for GAP. Octave's colours its comments, strings, numbers and
		// most keywords; Ruby's takes fractions for patterns, and Julia's indents until an "end".
		"codemirror_mode": "octave",
	}
}

func replyTypeOf(requestType string) (string, bool) {
	name, ok := strings.CutSuffix(requestType, "_request")
	return name + "_reply", ok
}

func (s *server) controlReply(request *wire.Request) (object, error) {
	switch request.Type {
	case "kernel_info_request":
		return object{
			"protocol_version":       wire.ProtocolVersion,
			"implementation":         "burnside",
			"implementation_version": Version,
			"language_info":          LanguageInfo(),
			"banner":                 Banner,
			"debugger":               false,
			"supported_features":     []string{},
			"help_links":             []object{},
		}, nil
	case "interrupt_request":
		s.interrupt()
		return object{}, nil
	case "shutdown_request":
		return s.shutdownReply(request)
	}
	return nil, &CellError{Name: "UnsupportedRequest", Message: "this channel does not take a " + request.Type}
}

// shutdownReply ends the kernel. For a restart, Jupyter then starts another.
func (s *server) shutdownReply(request *wire.Request) (object, error) {
	var content struct{ Restart bool }
	if err := decodeContent(request, &content); err != nil {
		return nil, err
	}
	reply := object{"status": "ok", "restart": content.Restart}
	s.sockets.IOPub.Publish(request, "shutdown_reply", reply) // for the other frontends
	s.shutDown()
	return reply, nil
}

// shellReply answers every request of the shell channel but execute_request.
func (s *server) shellReply(request *wire.Request) (object, error) {
	switch request.Type {
	case "complete_request", "inspect_request", "is_complete_request":
		return s.codeReply(request)
	case "history_request":
		var query historyQuery
		if err := decodeContent(request, &query); err != nil {
			return nil, err
		}
		entries, err := s.history.find(query)
		return object{"history": entries}, err
	case "comm_info_request":
		return object{"comms": object{}}, nil
	case "comm_open":
		// There are no comm targets, and the specification has such a comm closed at once.
		var content struct {
			ID string `json:"comm_id"`
		}
		if err := decodeContent(request, &content); err != nil {
			return nil, err
		}
		s.sockets.IOPub.Publish(request, "comm_close", object{"comm_id": content.ID, "data": object{}})
		return object{}, nil
	}
	return s.controlReply(request)
}

// codeReply answers a question about code that is being typed. The protocol counts
// positions in code points, and the executor in bytes.
func (s *server) codeReply(request *wire.Request) (object, error) {
	var content struct {
		Code   string
		Cursor *int `json:"cursor_pos"`
	}
	if err := decodeContent(request, &content); err != nil {
		return nil, err
	}
	code, cursor := content.Code, len(content.Code)
	if content.Cursor != nil {
		cursor = byteOffset(code, *content.Cursor)
	}
	switch request.Type {
	case "complete_request":
		matches, start, end := s.executor.Complete(code, cursor)
		return object{
			"matches":      append([]string{}, matches...),
			"cursor_start": utf8.RuneCountInString(code[:start]),
			"cursor_end":   utf8.RuneCountInString(code[:end]),
			"metadata":     object{},
		}, nil
	case "inspect_request":
		bundle, found := s.executor.Inspect(code, cursor)
		reply := bundleContent(bundle)
		reply["found"] = found
		return reply, nil
	}
	status, indent := s.executor.IsComplete(code)
	if status == "incomplete" {
		return object{"status": status, "indent": indent}, nil
	}
	return object{"status": status}, nil
}

func byteOffset(text string, codePoints int) int {
	for offset := range text {
		if codePoints <= 0 {
			return offset
		}
		codePoints--
	}
	return len(text)
}

func errorContent(err error) object {
	var failure *CellError
	if !errors.As(err, &failure) {
		failure = &CellError{Name: "Error", Message: err.Error()}
	}
	traceback := failure.Traceback
	if len(traceback) == 0 { // frontends show nothing but the traceback
		traceback = []string{failure.Name + ": " + failure.Message}
	}
	return object{"ename": failure.Name, "evalue": failure.Message, "traceback": traceback}
}
