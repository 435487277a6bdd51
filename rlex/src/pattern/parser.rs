//! Gives a pattern's tokens their structure. Open groups wait on the heap, not on the call stack.

use std::iter::Peekable;
use std::vec::IntoIter;

use regex_syntax::hir::{ClassUnicode, Hir};
use yy_common::source::Span;

use super::class::to_hir;
use super::token::{Kind, Token};
use super::{Fallible, Pattern, Shape, fault};
use crate::spec::{Options, Rule};

/// An expression, and how deep the groups and repeats in it nest.
struct Node<S> {
    shape: S,
    depth: usize,
}

impl<S: Shape> Node<S> {
    fn leaf(hir: Hir) -> Self {
        Self { shape: S::atom(hir), depth: 0 }
    }

    fn join(nodes: Vec<Self>, combine: fn(Vec<S>) -> S) -> Self {
        let depth = nodes.iter().map(|node| node.depth).max().unwrap_or(0);
        Self { shape: combine(nodes.into_iter().map(|node| node.shape).collect()), depth }
    }
}

struct Group<S> {
    alternatives: Vec<Node<S>>,
    sequence: Vec<Node<S>>,
}

impl<S> Default for Group<S> {
    fn default() -> Self {
        Self { alternatives: Vec::new(), sequence: Vec::new() }
    }
}

impl<S: Shape> Group<S> {
    /// `near` is the operator to blame if the alternative is empty.
    fn end_alternative(&mut self, near: Span) -> Fallible<()> {
        if self.sequence.is_empty() {
            let help =
                "to match this character, put it in quotes; an optional part is written `(r)?`";
            return fault(near, "this operator needs a pattern beside it", help);
        }
        self.alternatives.push(Node::join(std::mem::take(&mut self.sequence), S::sequence));
        Ok(())
    }

    fn finish(mut self, near: Span) -> Fallible<Node<S>> {
        self.end_alternative(near)?;
        Ok(Node::join(self.alternatives, S::choice))
    }
}

pub(super) fn too_deep<T>(rule: Span, options: &Options) -> Fallible<T> {
    let message = format!("this pattern nests more than {} deep", options.limits.depth.nesting);
    fault(rule, message, "flatten it, or raise `%option nesting-limit=N`")
}

pub(super) fn parse<S: Shape>(
    mut tokens: Vec<Token>,
    rule: &Rule,
    options: &Options,
) -> Fallible<Pattern<S>> {
    let last = tokens.last().map_or(rule.pattern, |token| token.span);
    let dollar = tokens.pop_if(|token| matches!(token.kind, Kind::Dollar));
    let mut tokens = tokens.into_iter().peekable();
    let at_line_start = tokens.next_if(|token| matches!(token.kind, Kind::Caret)).is_some();
    let mut outer: Vec<(Span, Group<S>)> = Vec::new();
    let mut group = Group::default();
    let mut head = None;
    while let Some(Token { kind, span }) = tokens.next() {
        let node = match kind {
            Kind::Atom(hir) => Node::leaf(hir),
            Kind::Caret => Node::leaf(Hir::literal(*b"^")),
            Kind::Dollar => Node::leaf(Hir::literal(*b"$")),
            Kind::Class(set, encoding) => {
                Node::leaf(to_hir(combine_classes(set, &mut tokens)?, encoding))
            }
            Kind::Difference | Kind::Union => return misplaced_class_operator(span),
            Kind::Open if outer.len() >= options.limits.depth.nesting => {
                return too_deep(rule.pattern, options);
            }
            Kind::Open => {
                outer.push((span, std::mem::take(&mut group)));
                continue;
            }
            Kind::Close => {
                let Some((_, around)) = outer.pop() else {
                    return fault(
                        span,
                        "this `)` closes nothing",
                        "to match a parenthesis, write `\")\"`",
                    );
                };
                let inner = std::mem::replace(&mut group, around).finish(span)?;
                Node { depth: inner.depth + 1, ..inner }
            }
            Kind::Bar => {
                group.end_alternative(span)?;
                continue;
            }
            Kind::Slash => {
                let help = "`/` begins trailing context; to match a slash, write `\"/\"` or `\\/`";
                if !outer.is_empty() {
                    return fault(
                        span,
                        "trailing context cannot begin inside parentheses or a definition",
                        help,
                    );
                } else if head.is_some() {
                    return fault(span, "this rule has trailing context twice", help);
                }
                head = Some(std::mem::take(&mut group).finish(span)?.shape);
                continue;
            }
            Kind::Repeat { min, max, is_count } => {
                let Some(mut repeated) = group.sequence.pop() else {
                    return fault(
                        span,
                        "there is nothing here to repeat",
                        "to match this character, put it in quotes",
                    );
                };
                // In POSIX and old lex a count binds more loosely than a sequence.
                if is_count && (options.posix || options.lex_compat) {
                    group.sequence.push(repeated);
                    repeated = Node::join(std::mem::take(&mut group.sequence), S::sequence);
                }
                Node { shape: repeated.shape.repeat(min, max), depth: repeated.depth + 1 }
            }
        };
        if node.depth > options.limits.depth.nesting {
            return too_deep(rule.pattern, options);
        }
        group.sequence.push(node);
    }
    if let Some((open, _)) = outer.pop() {
        let help = "close it with `)`, and note that a blank ends a pattern; to match a parenthesis, write `\"(\"`";
        return fault(open, "this `(` is never closed", help);
    }
    let rest = group.finish(last)?.shape;
    let (head, tail) = match (head, dollar) {
        (Some(_), Some(dollar)) => {
            return fault(
                dollar.span,
                "this rule has trailing context twice",
                "`$` means `/\\n`: write `\\n` in its place",
            );
        }
        (Some(head), None) => (head, Some(rest)),
        (None, dollar) => (rest, dollar.map(|_| S::atom(Hir::literal(*b"\n")))),
    };
    Ok(Pattern { rule: rule.id, head, tail, at_line_start })
}

/// Applies any `{-}` and `{+}` that follow a class, from left to right.
fn combine_classes(
    mut set: ClassUnicode,
    tokens: &mut Peekable<IntoIter<Token>>,
) -> Fallible<ClassUnicode> {
    while let Some(operator) =
        tokens.next_if(|token| matches!(token.kind, Kind::Difference | Kind::Union))
    {
        match (tokens.next().map(|token| token.kind), operator.kind) {
            (Some(Kind::Class(other, _)), Kind::Union) => set.union(&other),
            (Some(Kind::Class(other, _)), _) => set.difference(&other),
            _ => return misplaced_class_operator(operator.span),
        }
    }
    Ok(set)
}

fn misplaced_class_operator<T>(span: Span) -> Fallible<T> {
    fault(
        span,
        "`{-}` and `{+}` stand between two classes",
        "write both classes out, as in `[a-z]{-}[aeiou]`",
    )
}
