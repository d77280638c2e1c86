package format_test

import (
	_ "embed"
	"net/url"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"ganttlet/core/format"
	"ganttlet/core/internal/oracle"
	"ganttlet/core/model"
)

// People have links and files like these two, so they must open in every release. Never change them.
var (
	//go:embed testdata/frozen-v1.link
	frozenLinkFile string
	//go:embed testdata/frozen-v1.json
	frozenInstance string

	frozenLink = strings.TrimSpace(frozenLinkFile)
)

func frozenWork(t *testing.T) *format.Work {
	t.Helper()
	return &format.Work{
		Instance: oracle.Instance(t, frozenInstance),
		Settings: format.Settings{Algorithm: "exact", Time: 2.5, Seed: new(int64(7))},
		Schedule: model.Schedule{
			{Job: "Lid", Machine: "M2", Start: 3000, End: 7500},
			{Job: "Base", Machine: "Große Presse", SetupStart: 8500, Start: 11500, End: 14500},
		},
	}
}

func TestTheFrozenLinkOpensHoweverItIsSent(t *testing.T) {
	_, fragment, _ := strings.Cut(frozenLink, "#")
	for _, link := range []string{
		frozenLink, "#" + fragment, frozenLink + ".", frozenLink + ").", frozenLink + "%29", frozenLink + "?!\n", "<" + frozenLink + ">",
		frozenLink + "。", frozenLink[:90] + "\r\n" + frozenLink[90:], strings.Replace(frozenLink, "=", "%3D", 1), frozenLink + "%20thanks",
	} {
		work, err := format.Read(link, format.Options{})
		require.NoError(t, err, link)
		assert.Equal(t, frozenWork(t), work)
	}
}

func TestLinksRoundTripInLettersAndDigits(t *testing.T) {
	works := []*format.Work{frozenWork(t)}
	for seed := range uint64(100) {
		works = append(works, &format.Work{Instance: oracle.Random(seed, 5, 2)})
	}
	for _, work := range works {
		link, err := format.Link(work, "https://example.org/a/#old")
		require.NoError(t, err)
		require.Regexp(t, `^https://example\.org/a/#v1=[A-Za-z0-9]+$`, link)
		opened, err := format.Read(link, format.Options{})
		require.NoError(t, err)
		require.Equal(t, work, opened)
	}
}

func TestEveryCutAndEveryChangedLetterIsNoticed(t *testing.T) {
	for i := strings.Index(frozenLink, "#") + 1; i < len(frozenLink); i++ {
		_, err := format.Read(frozenLink[:i], format.Options{})
		require.ErrorIs(t, err, format.ErrDamagedLink, "cut at %d", i)
		// Deflate has spare bits, so a change may be harmless. It must never give other work.
		if work, err := format.Read(frozenLink[:i]+"q"+frozenLink[i+1:], format.Options{}); err == nil {
			require.Equal(t, frozenWork(t), work, "changed at %d", i)
		}
	}
}

func TestANewerLinkIsRefusedByName(t *testing.T) {
	_, err := format.Read(strings.Replace(frozenLink, "#v1", "#v2", 1), format.Options{})
	assert.ErrorContains(t, err, "version 2, newer")
}

func TestPlainLinksOpenFromAnyEncoder(t *testing.T) {
	const text = `{"name": "a+b 100% #1", "machines": 1, "jobs": [{"p": 1}]}`
	for _, payload := range []string{url.PathEscape(text), url.QueryEscape(text), url.PathEscape(text) + ")."} {
		assert.Equal(t, "a+b 100% #1", oracle.Instance(t, "http://localhost/#json="+payload).Name)
	}
	_, err := format.Read("#json="+url.PathEscape(text[:len(text)-2]), format.Options{})
	assert.ErrorContains(t, err, "cut short")
}

func TestALinkIsNotWrittenForABrokenSchedule(t *testing.T) {
	work := frozenWork(t)
	work.Schedule[0].End++
	_, err := format.Link(work, "")
	assert.ErrorContains(t, err, "duration")
}
