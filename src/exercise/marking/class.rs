//! The marks of a whole class, a student a row.

use std::io::{self, Write};

use unicode_width::UnicodeWidthStr;

use super::report::VERDICTS;
use super::{Extent, Marked, MarkedLine, MarkedWork, Verdict};
use crate::language::{Language, Message, printable};
use crate::method::Keyword;

/// Head the counts of `VERDICTS`, whose names would not fit in 80 columns.
const SIGNS: [&str; 4] = ["+", "-", "~", "?"];

struct Row {
    /// The file, the exercise, the verdict on the answer, and how much is written.
    facts: [String; 4],
    counts: [String; 4],
    first_wrong_line: Option<usize>,
    /// Of that line's mistake, or of the marks being absent or in doubt.
    cause: String,
    student: String,
}

impl Row {
    fn into_cells(self) -> Vec<String> {
        let line = self.first_wrong_line.map(|line| line.to_string()).unwrap_or_default();
        [&self.facts[..], &self.counts, &[line, self.cause, self.student]].concat()
    }
}

impl Marked {
    fn first_unreadable(&self) -> Option<Message> {
        let line = self.marked_lines().iter().find(|line| line.verdict() == Verdict::Unreadable)?;
        Some(msg!("marking-at-line", line = line.number, cause = line.cause()?))
    }

    fn row(&self, language: Language) -> Row {
        let work = self.work.as_ref().ok();
        let misfit = work.and_then(MarkedWork::misfit);
        let first = self.first_mistake().filter(|_| misfit.is_none());
        let is_bare = work.and_then(|work| work.extent).is_some_and(|extent| extent.written == 0);
        let cause = match (&self.work, first) {
            (Err(cause), _) => cause.clone(),
            (Ok(work), _) if work.lines.is_empty() => language.say(&msg!("marking-empty")),
            (_, first) => first
                .and_then(MarkedLine::cause)
                .or(misfit)
                .or_else(|| self.first_unreadable())
                .or_else(|| is_bare.then(|| msg!("marking-bare-answer")))
                .map(|cause| language.say(&cause))
                .unwrap_or_default(),
        };
        let counts = VERDICTS
            .map(|verdict| work.map(|work| work.count(verdict).to_string()).unwrap_or_default());
        let exercise = work.and_then(|work| Some(work.exercise?.to_string())).unwrap_or_default();
        let answer = work.map(|work| match self.answer() {
            None => msg!("marking-no-answer"),
            Some(_) if work.fits.is_some() => msg!("marking-answer-elsewhere"),
            Some(Verdict::Carried) => msg!("marking-answer-carried"),
            Some(verdict) => verdict.name(),
        });
        // In words, since a spreadsheet takes 4/10 for a date.
        let extent = work.and_then(|work| work.extent).map(|Extent { written, whole, .. }| {
            msg!("marking-extent", written = written, whole = whole)
        });
        let [answer, extent] = [answer, extent]
            .map(|cell| cell.map(|message| language.say(&message)).unwrap_or_default());
        Row {
            facts: [printable(&self.file), exercise, answer, extent],
            counts,
            first_wrong_line: first.map(|line| line.number),
            cause: printable(&cause),
            student: work.map(|work| printable(&work.student)).unwrap_or_default(),
        }
    }
}

/// The first mistake stands under its row. A column that is empty for all is left out.
pub fn write_table(out: &mut dyn Write, class: &[Marked], language: Language) -> io::Result<()> {
    let heads = [
        msg!("marking-file-column"),
        msg!("marking-exercise-column"),
        msg!("marking-answer-column"),
        msg!("marking-extent-column"),
    ];
    let rows: Vec<Row> = class.iter().map(|marked| marked.row(language)).collect();
    let has_names = rows.iter().any(|row| !row.student.is_empty());
    let heads = Row {
        facts: heads.map(|head| language.say(&head)),
        counts: SIGNS.map(String::from),
        first_wrong_line: None,
        cause: String::new(),
        student: if has_names { language.say(&msg!("marking-name-column")) } else { String::new() },
    };
    let widest = |cell: &dyn Fn(&Row) -> &String| {
        let width = rows.iter().map(|row| cell(row).width()).max().filter(|&width| width > 0)?;
        Some(width.max(cell(&heads).width()))
    };
    let fact_widths = [0, 1, 2, 3].map(|at| widest(&|row| &row.facts[at]));
    let count_widths = [0, 1, 2, 3].map(|at| widest(&|row| &row.counts[at]).unwrap_or(1));
    for row in [&heads].into_iter().chain(&rows) {
        let facts = row.facts.iter().zip(fact_widths);
        let facts = facts
            .filter_map(|(fact, width)| Some(fact.clone() + &" ".repeat(width? - fact.width())));
        let counts =
            row.counts.iter().zip(count_widths).map(|(count, width)| format!("{count:>width$}"));
        let cells: Vec<String> = facts.chain(counts).chain([row.student.clone()]).collect();
        writeln!(out, "{}", cells.join("  ").trim_end())?;
        match row.first_wrong_line {
            Some(line) => {
                let mistake = msg!("marking-at-line", line = line, cause = &row.cause);
                writeln!(out, "    {}", language.say(&mistake))?;
            }
            None if row.cause.is_empty() => {}
            None => writeln!(out, "    {}", row.cause)?,
        }
    }
    let meanings = SIGNS.iter().zip(VERDICTS);
    let meanings =
        meanings.map(|(sign, verdict)| format!("{sign} {}", language.say(&verdict.name())));
    let legend = msg!("marking-legend", signs = meanings.collect::<Vec<_>>().join(", "));
    writeln!(out, "\n{}", language.say(&legend))
}

/// The table for a spreadsheet. Its heads are the same in every language.
pub fn write_csv(out: &mut dyn Write, class: &[Marked], language: Language) -> io::Result<()> {
    let rows: Vec<Vec<String>> =
        class.iter().map(|marked| marked.row(language).into_cells()).collect();
    // Without the mark, Excel reads the file in a legacy code page.
    if rows.iter().flatten().any(|cell| !cell.is_ascii()) {
        write!(out, "\u{feff}")?;
    }
    let mut csv = csv::Writer::from_writer(out);
    let last = ["first_wrong_line", "cause", "name"].map(String::from);
    let first = ["file", "exercise", "answer", "written"].map(String::from);
    csv.write_record([&first[..], &VERDICTS.map(Keyword::keyword), &last].concat())?;
    for row in rows {
        csv.write_record(row.iter().map(|cell| inert(cell)))?;
    }
    csv.flush()
}

/// Puts an apostrophe before whatever would start a formula, also after a `;` or a `,`: a
/// spreadsheet may part cells at either.
fn inert(cell: &str) -> String {
    let (mut text, mut at_start) = (String::new(), true);
    for letter in cell.chars() {
        if at_start && "=+-@＝＋－＠".contains(letter) {
            text.push('\'');
        }
        text.push(letter);
        at_start = ";,".contains(letter) || at_start && (letter.is_whitespace() || letter == '"');
    }
    text
}
