package model_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"ganttlet/core/model"
)

func TestNumbersAreReadExactly(t *testing.T) {
	for text, want := range map[string]string{
		"0": "0", "-0": "0", "12": "12", "0.1": "0.1", "-0.05": "-0.05", "1.2500000": "1.25", "1e3": "1000", "1500E-5": "0.015",
		"0e999999999999": "0", "9007199254740992": "9007199254740992", "9007199254740.991": "9007199254740.991",
	} {
		number, err := model.ParseNumber(text)
		require.NoError(t, err, text)
		assert.Equal(t, want, number.String())
	}
}

func TestNumbersAreNeverRounded(t *testing.T) {
	for want, texts := range map[error][]string{
		model.ErrDecimals:   {"0.0001", "1e-4", "0.30000000000000004", "1.00000000000000000000001", "1e-999999999999"},
		model.ErrTooLarge:   {"9007199254740993", "1e16", "-1e400", "123456789012345678901234567890", "1e999999999999"},
		model.ErrNotANumber: {"", "-", ".", "1,5", "1e", "1.2.3", "0x10", "NaN", "--1", " 1"},
	} {
		for _, text := range texts {
			_, err := model.ParseNumber(text)
			assert.ErrorIs(t, err, want, text)
		}
	}
}

func TestValuesKeepSixDecimalsAndLargeSizes(t *testing.T) {
	assert.Equal(t, "0.000001", model.ValueOfProduct(1, 1).String())
	assert.Equal(t, "9000000000000000000", model.ValueOfProduct(3e9*model.One, 3e9*model.One).String())
	value, err := model.ParseValue("-2.500001")
	require.NoError(t, err)
	assert.Equal(t, "-2.500001", value.String())
	assert.Equal(t, int64(-3), value.Steps(model.ValueOf(model.One)), "rounds down, not towards zero")
	_, err = model.ParseValue("0.0000001")
	assert.ErrorIs(t, err, model.ErrValueDecimals)
}

func TestGapIsDefinedAroundZero(t *testing.T) {
	for _, c := range []struct {
		value, bound model.Number
		want         float64
	}{{100, 90, 0.1}, {0, 0, 0}, {0, -5, 1}, {-8, -10, 0.2}} {
		result := model.Result{Value: new(model.ValueOf(c.value)), Bound: new(model.ValueOf(c.bound))}
		gap, known := result.Gap()
		assert.True(t, known)
		assert.InDelta(t, c.want, gap, 1e-12)
	}
}
