package kernel

import (
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/go-zeromq/zmq4"

	"github.com/burnside-kernel/burnside/kernel/internal/sweep"
	"github.com/burnside-kernel/burnside/kernel/internal/wire/wiretest"
)

func startScripted(t *testing.T) (*testServer, *frontend, chan struct{}) {
	release := make(chan struct{})
	s := startServer(t, scriptedExecutor{release})
	return s, s.connect("first"), release
}

func TestServerPublishesOutputsInOrder(t *testing.T) {
	_, f, _ := startScripted(t)
	id := f.submit("print a; warn b; show c; print d; result e")
	expectJSON(t, f.reply(f.shell, id), `{"execution_count":1,"payload":[],"status":"ok","user_expressions":{}}`)
	var contents []object
	messages := f.published(id)
	for _, m := range messages[1:] {
		contents = append(contents, m.Content)
	}
	expectJSON(t, messageTypes(messages), `"execute_input stream stream display_data stream execute_result"`)
	expectJSON(t, contents, `[{"name":"stdout","text":"a"},{"name":"stderr","text":"b"},`+
		`{"data":{"image/png":"Yw==","text/plain":"c"},"metadata":{}},{"name":"stdout","text":"d"},`+
		`{"data":{"text/plain":"e"},"execution_count":1,"metadata":{}}]`)
}

func TestServerBatchesPrinting(t *testing.T) {
	_, f, _ := startScripted(t)
	var got, want strings.Builder
	messages := f.published(f.submit("count"))[1:]
	for _, m := range messages {
		got.WriteString(m.Content["text"].(string))
	}
	for i := range 100000 {
		fmt.Fprintln(&want, i)
	}
	if got.String() != want.String() || len(messages) > 1000 {
		t.Errorf("%d bytes of %d came, in %d messages", got.Len(), want.Len(), len(messages))
	}
}

func TestServerAnswersDuringALongCell(t *testing.T) {
	s, f, release := startScripted(t)
	id := f.submit("print early; wait")
	expectJSON(t, f.awaitPublished(id, "stream")["text"], `"early"`)
	heart := wiretest.Dial(t, s.connection, s.connection.HeartbeatPort, zmq4.Req, "")
	defer heart.Close()
	heart.SendFrames([][]byte{{}, []byte("ping")})
	expectJSON(t, string(heart.ReceiveFrames()[1]), `"ping"`)
	info := f.reply(f.control, f.control.Send("kernel_info_request", object{}))
	expectJSON(t, info["protocol_version"], `"5.5"`)
	close(release)
	expectJSON(t, f.reply(f.shell, id)["status"], `"ok"`)
}

func TestServerInterrupts(t *testing.T) {
	s, f, _ := startScripted(t)
	for _, interrupt := range []func(){
		func() { f.reply(f.control, f.control.Send("interrupt_request", object{})) },
		func() { s.signals <- os.Interrupt },
	} {
		id := f.submit("wait")
		f.awaitPublished(id, "status")
		interrupt()
		expectJSON(t, f.reply(f.shell, id)["ename"], `"Interrupted"`)
		expectJSON(t, f.reply(f.shell, f.submit(""))["status"], `"ok"`)
	}
}

func TestServerSilentAndUnstoredCells(t *testing.T) {
	_, f, _ := startScripted(t)
	id := f.shell.Send("execute_request", object{"code": "print a; result b", "silent": true, "user_expressions": object{"x": "1", "y": ""}})
	expectJSON(t, f.reply(f.shell, id), `{"execution_count":0,"payload":[],"status":"ok","user_expressions":{`+
		`"x":{"data":{"text/plain":"1"},"metadata":{},"status":"ok"},`+
		`"y":{"ename":"Error","evalue":"empty","status":"error","traceback":["Error: empty"]}}}`)
	expectJSON(t, messageTypes(f.published(id)), `""`)
	id = f.shell.Send("execute_request", object{"code": "result b", "store_history": false})
	expectJSON(t, f.reply(f.shell, id)["execution_count"], `0`)
	expectJSON(t, messageTypes(f.published(id)), `"execute_input execute_result"`)
	expectJSON(t, f.ask("history_request", object{"hist_access_type": "tail"})["history"], `[]`)
}

func TestServerStopsOnError(t *testing.T) {
	for stop, want := range map[bool]string{true: `["error","aborted","ok","aborted","ok"]`, false: `["error","ok","ok","ok","ok"]`} {
		_, f, release := startScripted(t)
		ids := []string{
			f.shell.Send("execute_request", object{"code": "wait; fail no", "stop_on_error": stop}),
			f.submit("result 1"),
			f.shell.Send("kernel_info_request", object{}),
			f.submit("result 2"),
		}
		// A connection is read in order, so once a ping is answered the requests are queued.
		if err := f.shell.ZMTP.SendCmd(zmq4.CmdPing, nil); err != nil {
			t.Fatal(err)
		}
		f.shell.ReceiveFrames()
		close(release)
		var statuses []any
		for i, id := range ids {
			statuses = append(statuses, f.reply(f.shell, id)["status"])
			if i == 0 { // sent in knowledge of the error, so it must run
				ids = append(ids, f.submit("result 3"))
			}
		}
		expectJSON(t, append(statuses, f.reply(f.shell, ids[4])["status"]), want)
	}
}

func TestServerSurvivesPanicsAndBadRequests(t *testing.T) {
	_, f, _ := startScripted(t)
	id := f.submit("print a; panic oops")
	expectJSON(t, f.reply(f.shell, id)["evalue"], `"oops"`)
	expectJSON(t, messageTypes(f.published(id)), `"execute_input stream error"`)
	for _, msgType := range []string{"execute_request", "complete_request", "history_request", "shutdown_request", "novel_request"} {
		expectJSON(t, f.ask(msgType, object{"code": 5, "n": "x", "restart": 1})["status"], `"error"`)
	}
	id = f.shell.Send("comm_open", object{"comm_id": "c", "target_name": "jupyter.widget"})
	expectJSON(t, f.awaitPublished(id, "comm_close")["comm_id"], `"c"`)
	expectJSON(t, f.ask("comm_info_request", object{}), `{"comms":{},"status":"ok"}`)
}

func TestServerCountsCodePoints(t *testing.T) {
	_, f, _ := startScripted(t)
	const code = "𝔖χ Sym rest"
	expectJSON(t, f.ask("complete_request", object{"code": code, "cursor_pos": 6}),
		`{"cursor_end":6,"cursor_start":3,"matches":["Sym"],"metadata":{},"status":"ok"}`)
	expectJSON(t, f.ask("complete_request", object{"code": code, "cursor_pos": 99})["cursor_end"], `11`)
	expectJSON(t, f.ask("complete_request", object{"code": code, "cursor_pos": -1})["matches"], `[]`)
	expectJSON(t, f.ask("inspect_request", object{"code": code, "cursor_pos": 2})["data"], `{"text/plain":"𝔖χ"}`)
	expectJSON(t, f.ask("inspect_request", object{"code": ""}), `{"data":{},"found":false,"metadata":{},"status":"ok"}`)
	expectJSON(t, f.ask("is_complete_request", object{"code": "incomplete"}), `{"indent":"  ","status":"incomplete"}`)
	expectJSON(t, f.ask("is_complete_request", object{"code": "invalid"}), `{"status":"invalid"}`)
}

func TestServerHistory(t *testing.T) {
	_, f, _ := startScripted(t)
	for _, code := range []string{"result 1", "print [x]", "result 1", "result 22"} {
		f.reply(f.shell, f.submit(code))
	}
	for want, query := range map[string]object{
		`[[1,3,"result 1"],[1,4,"result 22"]]`:              {"hist_access_type": "tail", "n": 2},
		`[[1,1,["result 1","1"]],[1,2,["print [x]",null]]]`: {"hist_access_type": "range", "start": 1, "stop": 3, "output": true},
		`[[1,3,"result 1"]]`:                                {"hist_access_type": "search", "pattern": "r* ?", "unique": true},
		`[[1,2,"print [x]"]]`:                               {"hist_access_type": "search", "pattern": "*[x]"},
		`[]`:                                                {"hist_access_type": "range", "session": -1},
	} {
		expectJSON(t, f.ask("history_request", query)["history"], want)
	}
}

func TestServerIsSharedAndReconnected(t *testing.T) {
	s, first, release := startScripted(t)
	second := s.connect("second")
	id := first.submit("wait; result 1")
	second.awaitPublished(id, "execute_input")
	queued := second.submit("result 2")
	first.disconnect()
	first = s.connect("first")
	close(release)
	expectJSON(t, first.reply(first.shell, id)["execution_count"], `1`)
	expectJSON(t, second.reply(second.shell, queued)["execution_count"], `2`)
	expectJSON(t, first.awaitPublished(queued, "execute_result")["data"], `{"text/plain":"2"}`)
}

func TestServerShutsDownDuringACell(t *testing.T) {
	s, f, _ := startScripted(t)
	cell := f.submit("wait")
	f.awaitPublished(cell, "status")
	id := f.control.Send("shutdown_request", object{"restart": true})
	s.awaitStop()
	expectJSON(t, f.reply(f.control, id), `{"restart":true,"status":"ok"}`)
	if cause := f.reply(f.shell, cell)["evalue"]; cause != sweep.ErrLeaving.Error() {
		t.Errorf("the cell was cancelled by %q", cause)
	}
	expectJSON(t, messageTypes(f.published(id)[:1]), `"shutdown_reply"`)
}

func TestServerQuits(t *testing.T) {
	s, f, _ := startScripted(t)
	expectJSON(t, f.reply(f.shell, f.submit("quit"))["payload"], `[{"keepkernel":false,"source":"ask_exit"}]`)
	s.awaitStop()
}

// savedOutputs plays messages as a notebook does, and returns what it would save and
// the largest number of bars that it showed at once.
func savedOutputs(messages []wiretest.Message) (saved []string, mostBars int) {
	slots := map[any]int{}
	for _, m := range messages {
		data, _ := m.Content["data"].(object)
		text, _ := data["text/plain"].(string)
		transient, _ := m.Content["transient"].(object)
		if strings.Contains(text, "working") {
			text = "bar"
		}
		switch m.Type {
		case "clear_output":
			saved = nil
		case "update_display_data":
			saved[slots[transient["display_id"]]] = text
		case "display_data", "execute_result":
			slots[transient["display_id"]] = len(saved)
			saved = append(saved, text)
		case "stream":
			saved = append(saved, m.Content["text"].(string))
		case "error":
			saved = append(saved, "error")
		}
		mostBars = max(mostBars, strings.Count(strings.Join(saved, " "), "bar"))
	}
	return saved, mostBars
}

func TestServerTakesProgressBarsBack(t *testing.T) {
	_, f, _ := startScripted(t)
	for _, c := range []struct {
		code      string
		audience  audience
		saved     []string
		barsShown int
	}{
		{"work; work; rest; result r", batchAudience, []string{"r"}, 1},
		{"work; print a; work; fail e", batchAudience, []string{"a", "error"}, 1},
		{"print a; work; rest; result r", batchAudience, []string{"a", "r"}, 0},
		{"print a; work; rest; result r", consoleAudience, []string{"a", "", "r"}, 1},
		{"work; work", notebookAudience, nil, 1},
		{"print a; work; show b; work; rest; work; rest; result r", notebookAudience, []string{"a", "b", "r"}, 1},
		{"print a; work; fail e", notebookAudience, []string{"a", "error"}, 1},
	} {
		metadata := object{}
		if c.audience == notebookAudience {
			metadata["cellId"] = "cell"
		}
		id, frames := f.shell.Frames("execute_request", metadata, object{"code": c.code, "allow_stdin": c.audience != batchAudience})
		f.shell.SendFrames(frames)
		if saved, bars := savedOutputs(f.published(id)); !slices.Equal(saved, c.saved) || bars != c.barsShown {
			t.Errorf("%q for audience %d: saved %q after %d bars", c.code, c.audience, saved, bars)
		}
	}
}
