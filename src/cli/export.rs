//! `tsp-tutor export`

use std::collections::HashSet;
use std::ffi::OsString;
use std::io::{self, IsTerminal, Write};
use std::path::PathBuf;

use super::console::ensure_new;
use super::flags::{LimitFlags, MethodFlags, ProblemFlags, SOURCE_HELP};
use super::{Console, Exit, Failure, progress};
use crate::export::{Format, Request, left_out, prepare, starter};
use crate::input::{Loaded, Note, Scenario, Source};
use crate::language::Message;
use crate::lesson::{Lesson, names};
use crate::method::{Keyword, Plan, Status};

const EXAMPLES: &str = "\
Examples:
  tsp-tutor export five-cities
  tsp-tutor export matrix.txt --method little -o solution.docx
  tsp-tutor export four-cities --blank -o worksheet.html
  tsp-tutor export six-cities --step 20 -o tree.svg";

#[derive(clap::Args)]
#[command(before_help = EXAMPLES)]
pub struct Args {
    #[arg(help = SOURCE_HELP)]
    source: OsString,
    /// What to write [default: by the extension of FILE, else text]
    #[arg(long, ignore_case = true)]
    format: Option<Format>,
    /// Write to this file instead of standard output
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    /// Replace FILE if it exists
    #[arg(long)]
    force: bool,
    /// Stop at this step of the lesson
    #[arg(long, value_name = "N")]
    step: Option<usize>,
    /// Leave the values out, as a worksheet
    #[arg(long)]
    blank: bool,
    /// Leave the scenario's notes out
    #[arg(long)]
    no_notes: bool,
    #[command(flatten)]
    method: MethodFlags,
    #[command(flatten)]
    problem: ProblemFlags,
    #[command(flatten)]
    limits: LimitFlags,
}

pub fn run(args: Args, console: Console) -> Result<Exit, Failure> {
    let request = args.request(console)?;
    if let Some(path) = &args.output {
        ensure_new(path, args.force)?;
    }
    let Loaded { mut scenario, source, .. } = args.problem.load(&args.source, console)?;
    if args.no_notes {
        scenario.notes.clear();
    }
    let own_notes =
        if matches!(source, Source::Builtin(_)) { Vec::new() } else { scenario.notes.clone() };
    if args.problem.names_a_start() || args.problem.read_options().change_costs() {
        // Their places and their numbers are those of the scenario as it was written.
        scenario.notes.clear();
    }
    let settings = args.method.settings().over(scenario.settings);
    let (problem, limits) = (&scenario.problem, args.limits.limits());
    let refused = |refusal| Failure::refused(&refusal, problem);
    let plan = Plan::new(settings, problem, &limits).map_err(refused)?;
    // The one format that needs no run.
    if request.format == Format::Toml {
        let file = starter(&Scenario { settings, ..scenario }, request.language);
        args.deliver(console, |out| out.write_all(file.as_bytes()))?;
        return Ok(Exit::Answer);
    }
    let lesson = progress::watch(console, |monitor| Lesson::new(&scenario, plan, &limits, monitor))
        .map_err(refused)?;
    let status = lesson.outcome().status;
    if let Status::Stopped(stop) = status {
        console.remark(&names::stop_cause(stop));
    }
    if args.step > Some(lesson.last_step()) {
        return Err(msg!("export-no-such-step", last = lesson.last_step()).into());
    }
    let label = msg!("export-progress-steps");
    args.deliver(
        console,
        progress::with_bar(console, &label, |show| prepare(&lesson, request, show)),
    )?;
    left_out(&lesson, request).iter().for_each(|cut| console.remark(cut));
    if !request.blank && Format::DOCUMENTS.contains(&request.format) {
        absent_notes(&own_notes, &lesson).for_each(|absent| console.remark(&absent));
    }
    Ok(status.into())
}

/// Where the solution lacks a note, and why.
fn absent_notes(notes: &[Note], lesson: &Lesson) -> impl Iterator<Item = Message> {
    let shown: HashSet<_> = lesson.notes().map(|(_, note)| (&note.at, note.step)).collect();
    let absent = notes.iter().filter(|note| !shown.contains(&(&note.at, note.step)));
    let (unfit, unreached): (Vec<_>, Vec<_>) =
        absent.partition(|note| lesson.step_of_note(note).is_some());
    let unfit = lesson.places_of(unfit).map(|places| msg!("export-notes-unfit", places = places));
    let unreached =
        lesson.places_of(unreached).map(|places| msg!("lesson-notes-unreached", places = places));
    unfit.into_iter().chain(unreached)
}

impl Args {
    fn request(&self, console: Console) -> Result<Request, Failure> {
        let Self { step, blank, .. } = *self;
        let format = match (self.format, &self.output) {
            (None, Some(path)) => Format::of_path(path)?,
            (format, _) => format,
        }
        .unwrap_or_default();
        let sheet_flag = step.map(|_| "--step").or(blank.then_some("--blank"));
        if let Some(flag) = sheet_flag.filter(|_| !format.is_sheet()) {
            return Err(
                msg!("export-not-for-format", flag = flag, format = format.keyword()).into()
            );
        }
        if format == Format::Docx && self.output.is_none() && io::stdout().is_terminal() {
            return Err(msg!("export-binary-on-terminal").into());
        }
        Ok(Request { format, language: console.language, step, blank, ..Request::default() })
    }

    fn deliver(
        &self,
        console: Console,
        write: impl FnOnce(&mut dyn Write) -> io::Result<()>,
    ) -> Result<(), Failure> {
        match &self.output {
            Some(path) => console.save(path, write),
            None if self.format.unwrap_or_default() == Format::Text => console.print_text(write),
            None => console.print(write),
        }
    }
}
