package format

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"ganttlet/core/internal/pack"
	"ganttlet/core/model"
)

func TestALinkThatUnpacksBeyondTheLimitIsRefused(t *testing.T) {
	_, err := Read("#v1="+pack.Pack(make([]byte, 2*model.MaxTextBytes)), Options{})
	assert.ErrorIs(t, err, model.ErrTextTooLong)
}

func TestALinkWithAMalformedScheduleIsDamaged(t *testing.T) {
	for _, row := range []string{"[1,0,0,0,1]", "[0,1,0,0,1]", "[-1,0,0,0,1]", "[0,0,0,1]", `"x"`} {
		_, err := Read("#v1="+pack.Pack([]byte(`{"instance":{"machines":1,"jobs":[{"p":1}]},"schedule":[`+row+`]}`)), Options{})
		assert.ErrorIs(t, err, ErrDamagedLink, row)
	}
}
