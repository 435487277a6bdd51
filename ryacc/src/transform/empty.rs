//! Takes the empty string out of the symbols behind which left recursion hides.

use std::collections::HashMap;

use super::draft::{Body, Draft, TooLarge, nonterminal};
use crate::grammar::{NonterminalId, Symbol};

/// Gives a nullable nonterminal, on demand, a twin that derives the same but for the empty string.
pub struct Twins {
    /// Twins lie beyond its end, or are false in it.
    nullable: Vec<bool>,
    twins: HashMap<NonterminalId, NonterminalId>,
    /// Those whose twin has no rules yet.
    pending: Vec<NonterminalId>,
}

impl Twins {
    pub fn new(draft: &Draft) -> Self {
        Self { nullable: draft.nullable(), twins: HashMap::new(), pending: Vec::new() }
    }

    pub fn is_nullable(&self, id: NonterminalId) -> bool {
        self.nullable.get(id.index()) == Some(&true)
    }

    pub fn can_vanish(&self, body: &[Symbol]) -> bool {
        body.iter().all(|&symbol| nonterminal(symbol).is_some_and(|id| self.is_nullable(id)))
    }

    pub fn add_nullable(&mut self, id: NonterminalId) {
        self.nullable.resize(self.nullable.len().max(id.index() + 1), false);
        self.nullable[id.index()] = true;
    }

    pub fn twin(&mut self, draft: &mut Draft, id: NonterminalId) -> NonterminalId {
        *self.twins.entry(id).or_insert_with(|| {
            self.pending.push(id);
            draft.add_primed(id)
        })
    }

    /// Bodies that derive the same but for the empty string, and begin with no nullable symbol.
    /// There is one for each symbol that can be the first to derive something.
    pub fn non_empty(
        &mut self,
        draft: &mut Draft,
        head: NonterminalId,
        bodies: &[Body],
    ) -> Result<Vec<Body>, TooLarge> {
        let mut result = Vec::new();
        for body in bodies {
            for (index, &symbol) in body.iter().enumerate() {
                let Some(id) = nonterminal(symbol).filter(|&id| self.is_nullable(id)) else {
                    result.push(draft.join(head, &[], &body[index..])?);
                    break;
                };
                let twin = Symbol::Nonterminal(self.twin(draft, id));
                result.push(draft.join(head, &[twin], &body[index + 1..])?);
            }
        }
        Ok(result)
    }

    /// Writes the rules of the twins that have been asked for.
    pub fn complete(&mut self, draft: &mut Draft) -> Result<(), TooLarge> {
        while let Some(id) = self.pending.pop() {
            let (twin, bodies) = (self.twins[&id], draft[id].clone());
            draft[twin] = self.non_empty(draft, id, &bodies)?;
        }
        Ok(())
    }
}
