package control

import (
	"github.com/queuelab/queuelab/app/internal/action"
	"github.com/queuelab/queuelab/app/internal/pool"
	"github.com/queuelab/queuelab/app/internal/state"
	"github.com/queuelab/queuelab/app/internal/view"
	"github.com/queuelab/queuelab/wasm/protocol"
)

// player asks for one frame at a time, so the worker idles whenever the animation does.
type player struct {
	// pool has one worker, which keeps the simulator between frames.
	pool *pool.Pool
	// job is the request on its way, or nil.
	job *pool.Job
	// cue numbers the wait for the next frame. Changing it calls that wait off.
	cue int
	// steps counts the single steps that are still to be asked for.
	steps int
	// wanted is whether the user would have it play. It outlasts a restart.
	wanted bool
}

var animateHandlers = map[action.Name]handler{
	action.PlayOrPause: func(c *Controller, _ action.Event) {
		c.setPlaying(!c.state.Animation.Playing)
		c.nextFrame()
	},
	action.StepAnimation: func(c *Controller, _ action.Event) {
		c.setPlaying(false)
		c.player.steps++
		c.nextFrame()
	},
	action.SetSpeed: func(c *Controller, e action.Event) {
		c.state.Animation.Speed = min(max(0, number(e)), len(state.Speeds)-1)
		c.nextFrame()
	},
}

func (c *Controller) setPlaying(playing bool) {
	c.player.wanted, c.state.Animation.Playing = playing, playing && !c.state.Animation.Frame.Over
}

func (c *Controller) startAnimation(request protocol.Request, run *state.Run) (cancel func()) {
	p := &c.player
	if p.pool == nil {
		p.pool, p.wanted = pool.New(c.host, 1), !c.host.PrefersStillness()
		c.state.Animation.Speed = state.NormalSpeed
	}
	*run, p.steps, c.state.Animation.Playing = run.Restarted(), 0, p.wanted
	c.askForFrame(request)
	return func() {
		p.pool.Cancel(p.job)
		p.job, p.cue = nil, p.cue+1
	}
}

// nextFrame asks for a frame now if one is due, in place of any that waits its time.
func (c *Controller) nextFrame() {
	p, a := &c.player, &c.state.Animation
	p.cue++
	if c.state.Tab != state.AnimateTab {
		a.Playing, p.steps = false, 0
	}
	if p.job != nil || c.state.RunOf(state.AnimateTab).Status != state.Solved || !a.Playing && p.steps == 0 {
		return
	}
	events := a.Stride()
	if p.steps > 0 {
		events, p.steps = 1, p.steps-1
	}
	// The worker has the model already.
	c.askForFrame(protocol.Request{Task: protocol.Animate, Text: "model: " + c.state.Document.Model.Name, Animation: &protocol.AnimationRequest{Events: events}})
}

func (c *Controller) askForFrame(request protocol.Request) {
	mourn := c.mourn(c.state.RunOf(state.AnimateTab))
	c.player.job = &pool.Job{Request: request, OnReply: c.showFrame, OnDeath: func(reason string) {
		c.player.job = nil
		mourn(reason)
	}}
	c.player.pool.Submit(c.player.job)
}

func (c *Controller) showFrame(reply protocol.Reply) {
	p, run, a := &c.player, c.state.RunOf(state.AnimateTab), &c.state.Animation
	if p.job = nil; reply.Animation == nil {
		*run = run.After(reply)
		c.render()
		return
	}
	if a.Show(*reply.Animation); reply.Animation.Cast != nil || a.Frame.Over {
		*run = state.Run{Status: state.Solved}
		c.render()
	} else if c.state.Tab == state.AnimateTab {
		for _, region := range view.FrameRegions {
			c.host.Patch(region.ID, view.HTML(region.Draw(c.state)))
		}
		delete(c.drawn, "output") // it is no longer as it was drawn
	}
	if p.steps > 0 {
		c.nextFrame()
	} else if a.Playing {
		c.cueFrame()
	}
}

func (c *Controller) cueFrame() {
	cue := c.player.cue
	c.host.After(c.state.Animation.Pause(), func() {
		c.host.WhenVisible(func() {
			if cue == c.player.cue {
				c.nextFrame()
			}
		})
	})
}
