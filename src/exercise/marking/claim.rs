//! A line of written work, read as people type it.

use super::wording::{
    LOWER, Subject, UPPER, begins_with_a_subject, denies_a_tour, notation, parse_state,
    speaks_of_constants, without_its_node,
};
use crate::input::{Place, excerpt, parse_amount, parse_cities};
use crate::language::Message;
use crate::method::search::State;
use crate::problem::{Amount, City, Cost, Problem, Road, Tour};

/// What textbooks call a lower bound, as in `H(1,4) = 49`.
const BOUND_LETTERS: [char; 6] = ['H', 'h', 'Н', 'φ', 'ξ', 'ω'];
/// And what they call the cost of the best tour, as in `L = 57`.
const COST_LETTERS: [char; 5] = ['L', 'F', 'Z', 'f', 'z'];
const BULLETS: [char; 5] = ['-', '*', '•', '–', '—'];

#[derive(Clone, Debug, PartialEq)]
pub enum Claim {
    Cell {
        forward: bool,
        city: City,
        set: Vec<City>,
        value: Amount,
        via: Option<City>,
    },
    Path(Vec<City>, Bounds),
    Arcs {
        included: Vec<Road>,
        excluded: Vec<Road>,
        bounds: Bounds,
    },
    Tour {
        cities: Vec<City>,
        cost: Option<Amount>,
        /// Met on the way, and not said to be optimal.
        is_record: bool,
    },
    Penalty {
        zero: Road,
        value: Amount,
        /// In whose matrix, if the line says.
        node: Option<Place>,
    },
    /// ∞ says that there is no tour.
    Optimum(Amount),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Bounds {
    pub upper: Option<Amount>,
    pub lower: Amount,
    pub state: Option<State>,
}

/// The line without its comment; empty if nothing else is on it.
pub fn uncommented<'a>(line: &'a str, problem: &Problem) -> &'a str {
    let in_a_name = |at: usize| {
        let around = |name: &String| {
            let first = name.find('#').and_then(|offset| at.checked_sub(offset));
            first
                .and_then(|first| line.get(first..))
                .is_some_and(|rest| rest.starts_with(name.as_str()))
        };
        problem.names().iter().any(around)
    };
    let comment = line.match_indices('#').map(|(at, _)| at).find(|&at| !in_a_name(at));
    let invisible = |letter: char| letter.is_whitespace() || "\u{feff}\u{200b}".contains(letter);
    line[..comment.unwrap_or(line.len())].trim_matches(invisible)
}

impl Claim {
    pub fn parse(line: &str, problem: &Problem) -> Result<Self, Message> {
        let line = line.trim_matches('"').trim_end_matches(['.', ',', ';', ' ', '\t']);
        let line = line.replace("=>", "→").replace('＝', "=");
        // Word and web pages put no-break spaces between words.
        let is_in_a_name = |letter| problem.names().iter().any(|name| name.contains(letter));
        let line =
            line.replace(|letter| "\u{a0}\u{202f}".contains(letter) && !is_in_a_name(letter), " ");
        // An item of a list is tried first: `1) 1-2: 12` would also pass for a path.
        let item = list_item(&line).map(|item| Self::parse_bare(item, problem));
        let claim = item.unwrap_or_else(|| Self::parse_bare(&line, problem));
        claim.map_err(
            |cause| if speaks_of_constants(&line) { msg!("marking-constants") } else { cause },
        )
    }

    pub fn is_answer(&self) -> bool {
        matches!(self, Self::Tour { is_record: false, .. } | Self::Optimum(_))
    }

    fn parse_bare(line: &str, problem: &Problem) -> Result<Self, Message> {
        if denies_a_tour(line) {
            return Ok(Self::Optimum(problem.amount(Cost::INFINITE)));
        }
        let is_announced = || begins_with_a_subject(line, problem);
        let (line, subject) = notation(line, problem);
        match subject {
            Some(Subject::Record) if !is_announced() => Self::remarked_as_record(&line, problem),
            Some(Subject::Tour) => tour(&line, false, problem),
            Some(Subject::Record) => tour(&line, true, problem),
            Some(Subject::Penalty) => Self::of_penalty(&line, problem),
            None => Self::of_place(&line, problem).or_else(|cause| {
                closed_tour(&line, problem)
                    .or_else(|| leaf(&line, problem))
                    .or_else(|| lettered_optimum(&line))
                    .ok_or(cause)
            }),
        }
    }

    /// A tour or a node with a remark after its value: `1-2-3: 30/30, new record`.
    fn remarked_as_record(line: &str, problem: &Problem) -> Result<Self, Message> {
        let line = line.trim_end_matches(|letter: char| " ,;()!-–—→>".contains(letter));
        let is_whole = |claim: &Self| matches!(claim, Self::Tour { cities, .. } if Tour::new(problem, cities).is_ok());
        match tour(line, true, problem) {
            Ok(whole) if is_whole(&whole) => Ok(whole),
            faulty => Self::of_place(line, problem)
                .or_else(|cause| leaf(line, problem).or(faulty.ok()).ok_or(cause)),
        }
    }

    /// `(5,3) = 3`, or `(5,3) in (4,2) = 2`.
    fn of_penalty(line: &str, problem: &Problem) -> Result<Self, Message> {
        let (line, node) = match without_its_node(line) {
            Some((line, node)) => (line, Some(Place::parse(node, problem)?)),
            None => (line.to_owned(), None),
        };
        match Self::of_place(&line, problem)? {
            Self::Arcs { included, excluded, bounds }
                if included.len() == 1 && excluded.is_empty() =>
            {
                Ok(Self::Penalty { zero: included[0], value: bounds.lower, node })
            }
            _ => Err(msg!("marking-no-claim")),
        }
    }

    /// A cell or a node, and then its numbers.
    fn of_place(line: &str, problem: &Problem) -> Result<Self, Message> {
        let parts = line.split_once(['=', ':']).or_else(|| without_colon(line));
        let (name, rest) = parts.ok_or_else(|| msg!("marking-no-claim"))?;
        // A handout numbers its nodes: `Node 2: without (1,2): 28`.
        let is_numbered = name.trim().parse::<usize>().is_ok()
            && !rest.trim_start().starts_with(|letter: char| letter.is_ascii_digit());
        if let Some(Ok(node @ Self::Arcs { .. })) =
            is_numbered.then(|| Self::of_place(rest.trim_start(), problem))
        {
            return Ok(node);
        }
        match Place::parse(name, problem).or_else(|cause| bound_of(name, problem).ok_or(cause)) {
            Ok(Place::Cell { forward, city, set }) => {
                let (value, via) = value_and_via(rest, problem)?;
                Ok(Self::Cell { forward, city, set, value, via })
            }
            Ok(Place::Path(path)) => Ok(Self::Path(path, bounds(rest)?)),
            Ok(Place::Arcs { included, excluded }) => {
                Ok(Self::Arcs { included, excluded, bounds: bounds(rest)? })
            }
            // In a sentence, the first word is no misspelt city.
            Err(cause) if name.contains(['(', '-', '–', '→']) => Err(cause),
            _ => Err(msg!("marking-no-claim")),
        }
    }
}

/// `(5,2) 35`, `root 48` or `1-2 13/12`, but not the cities `1 3 2 4`.
fn without_colon(line: &str) -> Option<(&str, &str)> {
    let after_arcs = line.rfind(") ").map(|at| line.split_at(at + 1));
    let is_name = |name: &str, rest: &str| name.parse::<usize>().is_err() || rest.contains('/');
    after_arcs.or_else(|| line.split_once(' ').filter(|(name, rest)| is_name(name, rest)))
}

/// The node of `H`, `H₀`, `H(1,4)` or `lower (1,4)`; and a handout's node 0.
fn bound_of(subject: &str, problem: &Problem) -> Option<Place> {
    let subject = subject.trim();
    if let Some(node) = subject.strip_prefix(LOWER).or(subject.strip_suffix(LOWER)) {
        return Place::parse(node, problem).ok().filter(Place::is_node);
    }
    match subject.strip_prefix(BOUND_LETTERS).or((subject == "0").then_some(""))?.trim() {
        "" | "0" | "₀" => Some(Place::ROOT),
        node => Place::parse(node, problem).ok().filter(|_| node.starts_with('(')),
    }
}

/// What follows `3. `, `3) ` or a bullet.
fn list_item(line: &str) -> Option<&str> {
    let unnumbered = line.trim_start_matches(|letter: char| letter.is_ascii_digit());
    let marks = if unnumbered.len() < line.len() { &['.', ')'][..] } else { &BULLETS };
    let rest = unnumbered.strip_prefix(marks)?;
    rest.starts_with(char::is_whitespace).then(|| rest.trim_start())
}

/// A tour, perhaps with its cost; or the optimum alone.
fn tour(text: &str, is_record: bool, problem: &Problem) -> Result<Claim, Message> {
    let (list, cost) =
        text.split_once(['=', ':']).map_or((text, None), |(list, cost)| (list, Some(cost)));
    let cost = cost.map(|cost| number(last_link(cost))).transpose()?;
    let is_sum = list.contains('+');
    let optimum = if is_sum { cost } else { parse_amount(list).filter(|_| cost.is_none()) };
    let optimum = optimum.filter(|_| !is_record);
    // Where cities have no names, a word is no misspelt city.
    let has_letters = |text: &str| text.contains(char::is_alphabetic);
    let is_a_sentence = has_letters(list) && !problem.names().iter().any(|name| has_letters(name));
    match (parse_cities(list, problem), optimum) {
        // `1324` is a tour run together, but `23` is a cost.
        (Ok(cities), Some(optimum)) if Tour::new(problem, &cities).is_err() => {
            Ok(Claim::Optimum(optimum))
        }
        (Ok(cities), _) if cities.len() > 1 => {
            let is_arcs = list.matches('(').count() * 2 == cities.len() && cities.len() > 2;
            let cities = if is_arcs { chained(&cities) } else { cities };
            Ok(Claim::Tour { cities, cost, is_record })
        }
        (_, Some(optimum)) => Ok(Claim::Optimum(optimum)),
        (Err(cause), _) if parse_amount(list).is_none() && !is_a_sentence => Err(cause),
        _ => Err(msg!("marking-no-claim")),
    }
}

/// The cities along arcs that are listed in any order, from the first arc's tail.
fn chained(ends: &[City]) -> Vec<City> {
    let mut arcs: Vec<&[City]> = ends.chunks(2).collect();
    let mut cities = vec![ends[0]];
    while !arcs.is_empty() {
        let next = arcs.iter().position(|arc| Some(&arc[0]) == cities.last());
        // Arcs that do not join up stay in the list, which is then refused as no tour.
        cities.extend(&arcs.remove(next.unwrap_or(0))[usize::from(next.is_some())..]);
    }
    cities
}

/// A list that comes back to its first city needs no word before it.
fn closed_tour(line: &str, problem: &Problem) -> Option<Claim> {
    let is_closed = |claim: &Claim| matches!(claim, Claim::Tour { cities, .. } if cities.len() > 2 && cities.first() == cities.last());
    let is_a_cell = line.contains('{') || line.find('(').is_some_and(|at| at > 0);
    tour(line, false, problem).ok().filter(|claim| is_closed(claim) && !is_a_cell)
}

/// `1-2-4-3-5-1: 25/25 terminal` is the node 1-2-4-3, which holds that tour alone.
fn leaf(line: &str, problem: &Problem) -> Option<Claim> {
    let (name, rest) = line.split_once(['=', ':'])?;
    let mut path = parse_cities(name, problem).ok()?;
    Tour::new(problem, &path).ok().filter(|_| path[0] == problem.start())?;
    path.truncate(problem.size() - 1);
    Some(Claim::Path(path, bounds(rest).ok()?))
}

fn lettered_optimum(line: &str) -> Option<Claim> {
    let (name, value) = line.split_once('=')?;
    let index = name.strip_prefix(COST_LETTERS)?.trim_matches([' ', '_', '(', ')']);
    let is_optimum = ["", "*", "min", "opt", "мин", "опт"].contains(&index);
    parse_amount(last_link(value)).filter(|_| is_optimum).map(Claim::Optimum)
}

/// The end of a chain of `=` signs.
pub fn last_link(text: &str) -> &str {
    text.rsplit('=').next().unwrap_or(text)
}

fn number(text: &str) -> Result<Amount, Message> {
    let text = text.trim_start_matches([' ', ':']).trim_end_matches([' ', ',', ';', ')']);
    match parse_amount(text) {
        Some(amount) => Ok(amount),
        None if text.trim().is_empty() => Err(msg!("marking-no-value")),
        None if is_number_and_words(text) => Err(msg!("marking-words-after-value")),
        None => Err(msg!("marking-not-a-number", text = excerpt(text))),
    }
}

fn is_number_and_words(text: &str) -> bool {
    text.split_once(' ').is_some_and(|(first, rest)| {
        parse_amount(first.trim_end_matches([',', ';'])).is_some()
            && rest.trim_start_matches([' ', '(', '-', '–', '—']).starts_with(char::is_alphabetic)
    })
}

/// `5 + 2 = 7`, perhaps with the winning city: `7 →3`, `7 via 3`, `7 (j = 3)`.
fn value_and_via(text: &str, problem: &Problem) -> Result<(Amount, Option<City>), Message> {
    let with_via = |mark: &str| {
        let (value, via) = text.rsplit_once(mark)?;
        let [via] = parse_cities(via, problem).ok()?[..] else { return None };
        let value = value.trim_end_matches([' ', '(', '[', ',', ';']);
        Some((parse_amount(last_link(value))?, Some(via)))
    };
    let marks = ["j=", "j =", "→", "←", "->", "<-", "via", "через", "("];
    marks.into_iter().find_map(with_via).map_or_else(|| Ok((number(last_link(text))?, None)), Ok)
}

/// `13/12 open`, `12`, `49 + 16 = 65, dead` or `upper 13, lower 12`.
fn bounds(text: &str) -> Result<Bounds, Message> {
    let worded = text.trim_end().trim_end_matches([')', ']']);
    let numbers = worded.trim_end_matches(char::is_alphabetic);
    let state = parse_state(&worded[numbers.len()..]);
    let mut text = text;
    if state.is_some() {
        text = numbers.trim_end_matches(|letter: char| {
            letter.is_whitespace() || "([,;-–—→>".contains(letter)
        });
    }
    let named = |word, other| {
        let after = text.split_once(word)?.1;
        Some(last_link(after.split(other).next()?))
    };
    if let Some(lower) = named(LOWER, UPPER) {
        let upper = named(UPPER, LOWER).filter(|upper| !upper.trim().is_empty());
        return Ok(Bounds { upper: upper.map(number).transpose()?, lower: number(lower)?, state });
    }
    // The slash of a halved sum comes before the last `=`; that between the bounds may too.
    let (upper, lower) = match (last_link(text).split_once('/'), text.split_once('/')) {
        (Some((upper, lower)), _) => (Some(upper), lower),
        (None, Some((upper, lower))) if lower.split('=').next().map(str::trim) != Some("2") => {
            (Some(last_link(upper)), last_link(lower))
        }
        _ => (None, last_link(text)),
    };
    Ok(Bounds { upper: upper.map(number).transpose()?, lower: number(lower)?, state })
}
