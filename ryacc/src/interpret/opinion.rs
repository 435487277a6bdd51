//! What the grammar says of a sentence, where a parser had to choose and may have missed a tree.

use super::general::{self, TooLong};
use super::{CutShort, Parse, Sentence, Strategy};
use crate::analysis::Analysis;
use crate::grammar::tree::Tree;
use crate::ll1;
use crate::spec::Method;

pub enum Opinion {
    /// The parser's answer is the whole truth.
    Agrees,
    /// A second tree, beside the parser's.
    Ambiguous(Tree),
    /// One or two trees of a sentence that the parser did not accept.
    Missed(Vec<Tree>),
    /// The search ran into its bound.
    Unknown,
}

pub fn of(analysis: &Analysis, sentence: &Sentence, strategy: Strategy, parse: &Parse) -> Opinion {
    let is_lr = strategy == Strategy::Table && analysis.spec.options.method != Method::Ll1;
    let had_choices = match is_lr {
        true => !analysis.tables.conflicts.is_empty(),
        false => ll1::Table::new(&analysis.grammar).conflicts().next().is_some(),
    };
    let is_whole =
        sentence.obstacle.is_none() && !matches!(parse.cut_short, Some(CutShort::Feedback(_)));
    // Backtracking that rejects has tried everything.
    let is_exhausted = strategy == Strategy::Backtrack && !parse.errors.is_empty();
    // The search knows only the rules, and would take each keyword as itself.
    let may_fall_back =
        sentence.words.iter().any(|it| analysis.grammar[it.terminal].fallback.is_some());
    if !had_choices || may_fall_back || !is_whole || is_exhausted {
        return Opinion::Agrees;
    }
    let own = parse.tree.as_ref().filter(|_| parse.errors.is_empty());
    let written = |tree: &Tree| super::written_tree(&analysis.grammar, tree);
    match (general::trees(analysis, sentence, is_lr), own) {
        (Err(TooLong), _) => Opinion::Unknown,
        (Ok(trees), Some(own)) => {
            let other = trees.into_iter().find(|tree| written(tree) != written(own));
            other.map_or(Opinion::Agrees, Opinion::Ambiguous)
        }
        (Ok(trees), None) if trees.is_empty() => Opinion::Agrees,
        (Ok(mut trees), None) => {
            trees.dedup_by_key(|tree| written(tree));
            Opinion::Missed(trees)
        }
    }
}
