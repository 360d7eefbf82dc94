package kernel

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"maps"
	"slices"
	"time"

	"github.com/burnside-kernel/burnside/kernel/internal/wire"
)

// A cell can fail before the rest of a "Run All" has crossed the network. So its
// failure is announced only when no request has come for settleTime, or after
// maxSettleTime. All that came until then was sent in ignorance of it.
const (
	settleTime    = 40 * time.Millisecond
	maxSettleTime = 120 * time.Millisecond
)

type executeRequest struct {
	Code            string
	Silent          bool
	StoreHistory    bool              `json:"store_history"`
	UserExpressions map[string]string `json:"user_expressions"`
	AllowStdin      bool              `json:"allow_stdin"`
	StopOnError     bool              `json:"stop_on_error"`
}

func (s *server) serveExecute(ctx context.Context, request *wire.Request) {
	// A frontend may interrupt as soon as it sees the busy status.
	ctx, cancel := context.WithCancel(ctx)
	defer cancel()
	s.setCancelCell(cancel)
	defer s.setCancelCell(nil)
	s.answer(s.sockets.Shell, request, func(request *wire.Request) (object, error) {
		reply := s.execute(ctx, request)
		reply["execution_count"] = s.executionCount
		return reply, nil
	})
}

func (s *server) execute(ctx context.Context, request *wire.Request) object {
	content := executeRequest{StoreHistory: true, AllowStdin: true, StopOnError: true}
	if err := decodeContent(request, &content); err != nil {
		return failureReply(err)
	}
	publish := func(msgType string, message object) {
		if !content.Silent {
			s.sockets.IOPub.Publish(request, msgType, message)
		}
	}
	stored := content.StoreHistory && !content.Silent
	if stored {
		s.executionCount++
	}
	publish("execute_input", object{"code": content.Code, "execution_count": s.executionCount})

	started := time.Now()
	out := &cellPublisher{publish: publish, executionCount: s.executionCount, audience: audienceOf(request, content)}
	_, err := surviving(func(cell Cell) (any, error) { return nil, s.executor.Execute(ctx, cell, out) },
		Cell{Name: CellName(s.executionCount), Code: content.Code})
	out.close()
	if stored {
		s.history.add(s.executionCount, content.Code, out.resultText)
	}

	switch {
	case err == nil:
		return object{"payload": []object{}, "user_expressions": s.evaluateAll(ctx, content.UserExpressions)}
	case errors.Is(err, ErrQuit):
		s.shutDown()
		return object{"payload": []object{{"source": "ask_exit", "keepkernel": false}}, "user_expressions": object{}}
	}
	if content.StopOnError && !content.Silent {
		s.collectBacklog(started)
	}
	publish("error", errorContent(err))
	return failureReply(err)
}

// CellName returns the name by which errors refer to the cell with the given execution count.
func CellName(executionCount int) string { return fmt.Sprintf("In[%d]", executionCount) }

func failureReply(err error) object {
	reply := errorContent(err)
	reply["status"] = "error"
	return reply
}

func audienceOf(request *wire.Request, content executeRequest) audience {
	var metadata struct {
		CellID string `json:"cellId"`
	}
	switch {
	case json.Unmarshal(request.Metadata, &metadata) == nil && metadata.CellID != "":
		return notebookAudience
	case content.AllowStdin:
		return consoleAudience
	}
	return batchAudience
}

func (s *server) evaluateAll(ctx context.Context, expressions map[string]string) object {
	results := object{}
	for _, name := range slices.Sorted(maps.Keys(expressions)) {
		result, err := surviving(func(expression string) (object, error) {
			bundle, err := s.executor.Evaluate(ctx, expression)
			return bundleContent(bundle), err
		}, expressions[name])
		if err != nil {
			results[name] = failureReply(err)
			continue
		}
		result["status"] = "ok"
		results[name] = result
	}
	return results
}

// collectBacklog takes the requests that were queued behind a cell that has failed.
func (s *server) collectBacklog(cellStarted time.Time) {
	requests := s.sockets.Shell.Requests()
	quietAt, giveUpAt := cellStarted.Add(settleTime), time.Now().Add(maxSettleTime)
	for {
		if len(requests) == 0 && time.Now().After(giveUpAt) {
			return
		}
		select {
		case request := <-requests:
			s.backlog = append(s.backlog, request)
			quietAt = time.Now().Add(settleTime)
		case <-time.After(min(time.Until(quietAt), time.Until(giveUpAt))):
			if len(requests) == 0 {
				return
			}
		}
	}
}

// abortBacklog refuses the cells of the backlog and answers its other requests.
func (s *server) abortBacklog() {
	for _, request := range s.backlog {
		s.answer(s.sockets.Shell, request, func(request *wire.Request) (object, error) {
			if request.Type == "execute_request" {
				return object{"status": "aborted", "execution_count": s.executionCount}, nil
			}
			return s.shellReply(request)
		})
	}
	s.backlog = nil
}
