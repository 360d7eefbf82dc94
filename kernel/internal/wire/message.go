package wire

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"slices"
	"time"
	"unicode/utf8"

	"github.com/google/uuid"
)

// ProtocolVersion is the version of the messaging specification that is met.
const ProtocolVersion = "5.5"

var (
	delimiter   = []byte("<IDS|MSG>")
	emptyObject = []byte("{}")
)

// A Request is a message from a frontend whose signature has been checked.
// Metadata and Content are JSON, not yet checked.
type Request struct {
	Type              string
	Metadata, Content []byte

	header []byte   // kept verbatim, to be the parent header of the answers
	route  [][]byte // the frames before the delimiter
	from   *peer
}

type header struct {
	ID       string `json:"msg_id"`
	Session  string `json:"session"`
	Username string `json:"username"`
	Date     string `json:"date"`
	Type     string `json:"msg_type"`
	Version  string `json:"version"`
}

// A codec turns frames into requests, and content into signed frames.
type codec struct {
	signer  *signer
	session string
}

func newCodec(scheme, key string) (*codec, error) {
	s, err := newSigner(scheme, key)
	if err != nil {
		return nil, err
	}
	return &codec{signer: s, session: uuid.NewString()}, nil
}

func (c *codec) decode(frames [][]byte) (*Request, error) {
	at := slices.IndexFunc(frames, func(frame []byte) bool { return bytes.Equal(frame, delimiter) })
	if at < 0 || len(frames) < at+6 {
		return nil, errors.New("it is not a Jupyter message")
	}
	signature, parts := frames[at+1], frames[at+2:at+6]
	if err := c.signer.verify(signature, parts); err != nil {
		return nil, err
	}
	var h struct {
		Type string `json:"msg_type"`
	}
	if err := json.Unmarshal(parts[0], &h); err != nil || h.Type == "" || !utf8.Valid(parts[0]) {
		return nil, errors.New("its header is not a JSON object with a msg_type")
	}
	return &Request{Type: h.Type, Metadata: parts[2], Content: parts[3], header: parts[0], route: frames[:at]}, nil
}

// encode returns the frames of a message that follow the given route. The parent may be nil.
func (c *codec) encode(route [][]byte, parent *Request, msgType string, content any) ([][]byte, error) {
	head, err := marshal(header{
		ID:       uuid.NewString(),
		Session:  c.session,
		Username: "kernel",
		Date:     time.Now().UTC().Format("2006-01-02T15:04:05.000000Z"),
		Type:     msgType,
		Version:  ProtocolVersion,
	})
	if err != nil {
		return nil, err
	}
	body, err := marshal(content)
	if err != nil {
		return nil, fmt.Errorf("cannot encode a %s message: %w", msgType, err)
	}
	parts := [][]byte{head, emptyObject, emptyObject, body}
	if parent != nil {
		parts[1] = parent.header
	}
	return slices.Concat(route, [][]byte{delimiter, c.signer.sign(parts)}, parts), nil
}

// marshal is json.Marshal without the escaping that would swell HTML and SVG.
func marshal(value any) ([]byte, error) {
	var buffer bytes.Buffer
	encoder := json.NewEncoder(&buffer)
	encoder.SetEscapeHTML(false)
	err := encoder.Encode(value)
	return bytes.TrimSuffix(buffer.Bytes(), []byte("\n")), err
}
