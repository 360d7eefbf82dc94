// Package wire is the socket layer of the Jupyter messaging protocol: the
// connection file, the five channels, and signed messages. It does not know what
// any message means.
//
// zmq4 speaks ZMTP on each connection, but its sockets are not used, because they
// trust their peers and let one hold up the rest. In their place:
//
//	listener.go  accepts connections and shakes hands with each on its own
//	guard.go     checks every frame's length before zmq4 allocates it
//	peer.go      gives each connection its own bounded queue and writer
//	router.go    is the ROUTER socket of the shell, control and stdin channels
//	publisher.go is the XPUB socket of the IOPub channel
package wire

import (
	"encoding/json"
	"errors"
	"fmt"
	"net"
	"os"
	"strconv"
)

// A Connection is the content of a Jupyter connection file.
type Connection struct {
	Transport       string `json:"transport"`
	IP              string `json:"ip"`
	ShellPort       int    `json:"shell_port"`
	ControlPort     int    `json:"control_port"`
	StdinPort       int    `json:"stdin_port"`
	IOPubPort       int    `json:"iopub_port"`
	HeartbeatPort   int    `json:"hb_port"`
	Key             string `json:"key"`
	SignatureScheme string `json:"signature_scheme"`
	CurveSecretKey  string `json:"curve_secretkey,omitempty"`
}

// ReadConnection reads and checks a connection file.
func ReadConnection(path string) (Connection, error) {
	data, err := os.ReadFile(path)
	if err != nil {
		return Connection{}, fmt.Errorf("cannot read the connection file: %w", err)
	}
	c := Connection{Transport: "tcp"}
	if err = json.Unmarshal(data, &c); err == nil {
		err = c.check()
	}
	if err != nil {
		return Connection{}, fmt.Errorf("connection file %s: %w", path, err)
	}
	return c, nil
}

func (c Connection) check() error {
	switch {
	case c.Transport != "tcp" && c.Transport != "ipc":
		return fmt.Errorf("the transport %q is neither tcp nor ipc", c.Transport)
	case c.IP == "":
		return errors.New("ip is missing")
	case c.CurveSecretKey != "":
		return errors.New("CurveZMQ encryption is not supported; use the ipc transport for privacy")
	}
	for _, port := range []int{c.ShellPort, c.ControlPort, c.StdinPort, c.IOPubPort, c.HeartbeatPort} {
		if port < 1 || port > 65535 {
			return errors.New("each of shell_port, control_port, stdin_port, iopub_port and hb_port must be from 1 to 65535")
		}
	}
	return nil
}

// Address returns the network and the address, as package net names them, of the
// channel with the given port.
func (c Connection) Address(port int) (network, address string) {
	if c.Transport == "ipc" {
		return "unix", c.IP + "-" + strconv.Itoa(port)
	}
	host := c.IP
	if host == "*" {
		host = ""
	}
	return "tcp", net.JoinHostPort(host, strconv.Itoa(port))
}
