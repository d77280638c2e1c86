package importing_test

import (
	"archive/zip"
	"fmt"
	"io"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

// workbookOf packs sheets, each the XML within its worksheet element. Style 1 is a date, 2 a clock's time, 3 a number.
func workbookOf(t *testing.T, texts string, sheets ...string) string {
	t.Helper()
	var packed strings.Builder
	archive := zip.NewWriter(&packed)
	add := func(name, xml string) {
		part, err := archive.Create("xl/" + name)
		require.NoError(t, err)
		_, err = io.WriteString(part, xml)
		require.NoError(t, err)
	}
	list, relations := "", `<Relationship Type="a/sharedStrings" Target="texts.xml"/><Relationship Type="a/styles" Target="/xl/styles.xml"/>`
	for i, sheet := range sheets {
		list += fmt.Sprintf(`<sheet name="Week %d" r:id="r%d"/>`, i+1, i)
		relations += fmt.Sprintf(`<Relationship Id="r%d" Type="a/worksheet" Target="%d.xml"/>`, i, i)
		add(fmt.Sprint(i, ".xml"), "<worksheet>"+sheet+"</worksheet>")
	}
	add("workbook.xml", "<workbook><sheets>"+list+"</sheets></workbook>")
	add("_rels/workbook.xml.rels", "<Relationships>"+relations+"</Relationships>")
	add("texts.xml", "<sst>"+texts+"</sst>")
	add("styles.xml", `<styleSheet><numFmt numFmtId="170" formatCode="[h]:mm"/><numFmt numFmtId="171" formatCode="[Red]0.0&quot; days&quot;"/>
		<cellXfs><xf numFmtId="0"/><xf numFmtId="14"/><xf numFmtId="170"/><xf numFmtId="171"/></cellXfs></styleSheet>`)
	require.NoError(t, archive.Close())
	return packed.String()
}

// sheetOf turns plain CSV into rows. A cell that begins with a tag stays as it is.
func sheetOf(csv string) (xml string) {
	for line := range strings.Lines(csv) {
		xml += "<row>"
		for cell := range strings.SplitSeq(strings.TrimSpace(line), ",") {
			if !strings.HasPrefix(cell, "<") {
				cell = `<c t="inlineStr"><is><t>` + cell + "</t></is></c>"
			}
			xml += cell
		}
		xml += "</row>"
	}
	return xml
}

const (
	sharedTexts = `<si><r><t>Geh</t></r><r><t>_x00E4_use</t></r><rPh><t>hint</t></rPh></si>`
	storedCells = "Job,Time,Setup,Due\n" + `<c t="s"><v>0</v></c>,<c s="3"><v>2.5000000000000004</v></c>,<c><f>2-1</f><v>1</v></c>,1200` +
		"\nLid,4," + `<c r="D3"><v>7</v></c>`
)

func TestAWorkbookReadsLikeItsCSV(t *testing.T) {
	reading := reads(t, workbookOf(t, sharedTexts, sheetOf("Read me"), sheetOf(storedCells)), machines(2), cleanOrders)
	assert.Equal(t, []string{`Sheet "Week 1" is not used.`}, reading.Notes)
}

func TestSheetsOfferTheChoiceAndShareChangeovers(t *testing.T) {
	merged := sheetOf("Job,Colour,Time\nD,red,1\nE,,2") + `<mergeCell ref="B2:B3"/>`
	book, options := workbookOf(t, "", sheetOf(colourJobs), merged, sheetOf(",red,Blue\nred,,7\nBlue,2,")), machines(2)
	const changeovers = `, "familySetups": {"red": {"Blue": 7}, "Blue": {"red": 2}}}`
	assert.Equal(t, []string{"Week 1", "Week 2"}, reads(t, book, options, `{`+colourShop+changeovers).Instances)
	options.Instance = 2
	reads(t, book, options, `{"machines": 2, "jobs": [{"name": "D", "p": 1, "family": "red"}, {"name": "E", "p": 2, "family": "red"}]`+changeovers)
}

func TestBadWorkbooksAreRefusedByName(t *testing.T) {
	withTime := func(cell string) string { return workbookOf(t, "", sheetOf("Job,Time\nA,"+cell)) }
	long := "<si><t>" + strings.Repeat("a", 1<<19) + "</t></si>"
	refuses(t, machines(1), map[string]string{
		withTime(`<c s="1"><v>46082</v></c>`):  `sheet "Week 1", row 2, column B ("Time"): "2026-03-01" is a date`,
		withTime(`<c s="2"><v>0.0625</v></c>`): `"1:30:00" is a time as on a clock`,
		withTime(`<c><f>1+1</f></c>`):          "is a formula without its value",
		withTime(`<c r="ZZZZ2"><v>1</v></c>`):  "the limit is 16,384 columns",
		withTime("1")[:300]:                    "cut short or damaged",

		workbookOf(t, "", strings.Repeat("<row/>", 6<<20)):                            "once the workbook is unpacked, the text is too long: the limit is 32 MB",
		workbookOf(t, long, strings.Repeat(`<row><c t="s"><v>0</v></c></row>`, 1000)): "the limit is 32 MB",
	})
}

func FuzzWorkbook(f *testing.F) {
	f.Add(sharedTexts, sheetOf(storedCells))
	f.Add("", sheetOf("Job,Colour,Time\nD,red,1\nE,,"+`<c s="1"><v>2</v></c>`)+`<mergeCell ref="B2:B3"/>`)
	f.Fuzz(func(t *testing.T, texts, sheet string) { readsSoundly(t, workbookOf(t, texts, sheet), machines(2)) })
}
