package kernel

import (
	"maps"
	"strings"
	"sync"
	"time"

	"github.com/google/uuid"

	"github.com/burnside-kernel/burnside/display"
)

const (
	// Printed text is sent when it has waited this long or grown this large.
	streamDelay      = 50 * time.Millisecond
	streamBatchBytes = 256 << 10

	// A longer transcript is not sent twice, lest Jupyter's rate limits drop it.
	maxReplayedMessages = 500
	maxReplayedBytes    = 1 << 20
)

// An audience is a kind of frontend. It decides how a progress bar is taken back.
//
// The protocol cannot delete one output: it can blank it, which leaves an empty
// output in a saved notebook, or clear the whole cell. So a bar that is the cell's
// only output is cleared, and one that has company is dealt with as follows.
type audience int

const (
	// A batch run, such as nbconvert or papermill, gets no such bar.
	batchAudience audience = iota
	// A console saves nothing, so the bar is blanked.
	consoleAudience
	// A notebook has its cell cleared at the end and the other outputs sent again.
	notebookAudience
)

// A cellPublisher is the Output of one cell, as messages on the IOPub channel.
type cellPublisher struct {
	publish        func(msgType string, content object)
	executionCount int
	audience       audience
	resultText     string

	mu         sync.Mutex // the timer flushes from its own goroutine
	streamName string
	streamText strings.Builder
	timer      *time.Timer

	sent         int // outputs other than bars
	printedBytes int
	transcript   []publishedOutput // kept for a notebook, while it is short
	barID        string            // of the bar now showing
	blanked      bool              // the cell holds a blanked bar
}

type publishedOutput struct {
	msgType string
	content object
}

func (c *cellPublisher) Stream(name, text string) {
	c.mu.Lock()
	defer c.mu.Unlock()
	if name != c.streamName {
		c.flush()
		c.streamName = name
	}
	c.streamText.WriteString(text)
	switch {
	case c.streamText.Len() >= streamBatchBytes:
		c.flush()
	case c.timer == nil:
		c.timer = time.AfterFunc(streamDelay, func() {
			c.mu.Lock()
			defer c.mu.Unlock()
			c.flush()
		})
	}
}

func (c *cellPublisher) Display(bundle display.Bundle) {
	c.mu.Lock()
	defer c.mu.Unlock()
	c.flush()
	c.send("display_data", bundleContent(bundle))
}

func (c *cellPublisher) Result(bundle display.Bundle) {
	c.mu.Lock()
	defer c.mu.Unlock()
	c.flush()
	c.resultText, _ = bundle["text/plain"].(string)
	content := bundleContent(bundle)
	content["execution_count"] = c.executionCount
	c.send("execute_result", content)
}

func (c *cellPublisher) Progress(progress *Progress) {
	c.mu.Lock()
	defer c.mu.Unlock()
	c.flush()
	switch {
	case progress == nil:
		c.removeBar()
	case c.barID != "":
		c.publishBar("update_display_data", object{"text/plain": progress.String()})
	case c.sent == 0 || c.audience != batchAudience:
		c.barID = uuid.NewString()
		c.publishBar("display_data", object{"text/plain": progress.String()})
	}
}

// close sends what is left and takes back the cell's progress bars.
func (c *cellPublisher) close() {
	c.mu.Lock()
	defer c.mu.Unlock()
	c.flush()
	c.removeBar()
	if c.blanked && len(c.transcript) > 0 {
		c.publish("clear_output", object{"wait": true})
		for _, output := range c.transcript {
			c.publish(output.msgType, output.content)
		}
	}
}

func (c *cellPublisher) flush() {
	if c.timer != nil {
		c.timer.Stop()
		c.timer = nil
	}
	if c.streamText.Len() > 0 {
		c.printedBytes += c.streamText.Len()
		c.send("stream", object{"name": c.streamName, "text": c.streamText.String()})
		c.streamText.Reset()
	}
}

func (c *cellPublisher) send(msgType string, content object) {
	if c.sent == 0 {
		c.removeBar() // while that is still free
	}
	c.sent++
	c.publish(msgType, content)
	if c.audience == notebookAudience && c.sent <= maxReplayedMessages && c.printedBytes <= maxReplayedBytes {
		c.transcript = append(c.transcript, publishedOutput{msgType, content})
	} else {
		c.transcript = nil
	}
}

func (c *cellPublisher) publishBar(msgType string, data object) {
	c.publish(msgType, object{"data": data, "metadata": object{}, "transient": object{"display_id": c.barID}})
}

func (c *cellPublisher) removeBar() {
	switch {
	case c.barID == "":
		return
	case c.sent == 0:
		c.publish("clear_output", object{"wait": false})
	default:
		c.publishBar("update_display_data", object{})
		c.blanked = true
	}
	c.barID = ""
}

// bundleContent returns the data and metadata fields that carry a bundle.
func bundleContent(bundle display.Bundle) object {
	data := object{}
	maps.Copy(data, bundle)
	return object{"data": data, "metadata": bundle.Metadata()}
}
