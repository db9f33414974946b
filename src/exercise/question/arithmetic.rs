//! An answer left as its working, the way the hints write it: `(4−2) + (2−2)`, `min(5+2; 2+10)`.

use crate::problem::Cost;

/// Far more than a hint has, and far from the end of the stack.
const DEEPEST: usize = 16;

const MINUSES: [char; 3] = ['-', '−', '–'];

/// Exact, in the units that `number` gives. `None` if it is no such working, or goes below zero.
pub fn evaluate(text: &str, number: &dyn Fn(&str) -> Option<Cost>) -> Option<Cost> {
    sum(text, number, 0)
}

fn sum(text: &str, number: &dyn Fn(&str) -> Option<Cost>, depth: usize) -> Option<Cost> {
    let signs = outside_brackets(text).filter(|&(_, sign)| sign == '+' || MINUSES.contains(&sign));
    let (mut total, mut from, mut adds) = (Cost::ZERO, 0, true);
    for (at, next_sign) in signs.chain([(text.len(), '+')]) {
        let written = text[from..at].trim();
        // With nothing before it, a dash is the term itself: it stands for ∞.
        if written.is_empty() && next_sign != '+' {
            continue;
        }
        let value = term(written, number, depth)?;
        total = match adds {
            true => total + value,
            false => total - value.finite().filter(|&value| value <= total)?,
        };
        (from, adds) = (at + next_sign.len_utf8(), next_sign == '+');
    }
    Some(total)
}

fn term(text: &str, number: &dyn Fn(&str) -> Option<Cost>, depth: usize) -> Option<Cost> {
    let Some((name, rest)) = text.split_once('(') else { return number(text) };
    let inside = rest.strip_suffix(')').filter(|_| depth < DEEPEST)?;
    // A comma with a digit straight after it is a decimal mark, unless nothing else parts the list.
    let marks = |bare_commas: bool| {
        let parts = move |&(at, mark): &(usize, char)| {
            mark == ';' || mark == ',' && (bare_commas || inside[at + 1..].starts_with(' '))
        };
        outside_brackets(inside).filter(parts).map(|(at, _)| at)
    };
    let items = || {
        let mut from = 0;
        let ends = marks(marks(false).next().is_none()).chain([inside.len()]);
        let item =
            |end| sum(&inside[std::mem::replace(&mut from, end + 1)..end], number, depth + 1);
        ends.map(item).collect::<Option<Vec<Cost>>>()
    };
    match name.trim().to_lowercase().as_str() {
        "" => sum(inside, number, depth + 1),
        "min" | "мин" => items()?.into_iter().min(),
        "max" | "макс" => items()?.into_iter().max(),
        _ => None,
    }
}

fn outside_brackets(text: &str) -> impl Iterator<Item = (usize, char)> {
    let mut depth = 0;
    text.char_indices().filter(move |&(_, letter)| {
        depth += isize::from(letter == '(') - isize::from(letter == ')');
        depth == 0
    })
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::problem::testing::seeded;

    /// In tenths.
    fn value(text: &str) -> Option<Cost> {
        evaluate(text, &|number| match number {
            "inf" | "-" => Some(Cost::INFINITE),
            _ => Some(Cost::new(
                (number.replace(',', ".").parse::<f64>().ok().filter(|n| n.is_sign_positive())?
                    * 10.0) as i64,
            )),
        })
    }

    #[test]
    fn working_is_read_as_the_hints_write_it() {
        for (text, tenths) in [
            ("(4 − 2) + (2 − 2)", 20),
            ("9-3-2", 40),
            ("min(5+2; 2+10)", 70),
            ("min(5+2,2+10)", 70),
            ("min(2,5 + 1, 4)", 35),
            ("(2,5)", 25),
            ("max(1 + min(3; inf); 2) + 1", 50),
        ] {
            assert_eq!(value(text), Some(Cost::new(tenths)), "{text}");
        }
        assert_eq!(value("inf - 3"), Some(Cost::INFINITE));
        assert_eq!(value("5 + - + 2"), Some(Cost::INFINITE));
        let deep = format!("{}1{}", "(".repeat(9999), ")".repeat(9999));
        for text in ["1-3-2-4", "3 - inf", "2 +", "(1", "1)", "(1)(2)", "s(1,2)", "min()", &deep] {
            assert_eq!(value(text), None, "{text}");
        }
    }

    proptest! {
        #![proptest_config(seeded(500))]

        #[test]
        fn nothing_typed_gives_a_negative_cost(text in "(min|inf|[0-9()+−;, я-]){0,14}") {
            prop_assert!(value(&text).is_none_or(|cost| cost >= Cost::ZERO));
        }
    }
}
