// An experiment's results as tables.
#pragma once

#include <pram/lab/experiments/judgement.hpp>
#include <pram/viz/report/table.hpp>

namespace pram::lab {

// Tidy: a row for each cell, finished or not, and a column for each variable.
viz::Table cell_table(const std::vector<Cell>& cells, const CellResults& results);

// A row for each point of a sweep, with means over the seeds.
viz::Table cost_table(const std::vector<Cell>& cells, const CellResults& results);

// A row for each bound of each claim.
viz::Table verdict_table(const std::vector<Judgement>& judgements);

// The bounds and controls of one sweep.
viz::Table check_table(const SweepCheck& checks);
viz::Table lemma_table(const Judgement& judgement);

// The verdict, and whether the claim expected a contradiction.
std::string verdict_text(const Judgement& judgement);

// To follow the name of its theorem.
std::string amendment_mark(const Claim& claim);

}  // namespace pram::lab
