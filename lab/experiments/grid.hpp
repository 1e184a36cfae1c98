// Grids of inputs and parameters, as in --gen random:n=2^8..2^14,m=4*n --set t=1,2,4.
#pragma once

#include <string>
#include <vector>

#include <pram/lab/experiments/cell.hpp>

namespace pram::lab {

inline constexpr Int max_cells = 100000;

struct GridKey {
  std::string name;
  std::vector<std::string> items;  // each a formula or a range

  bool varies() const;
  bool lists_words() const;
};

struct GridPoint {
  std::string recipe;
  std::vector<std::string> settings;  // key=value
  Variables values;                   // of every key
};

class Grid {
 public:
  Grid() = default;
  // `place` starts the message of every BadInput.
  Grid(const std::string& gen, const std::vector<std::string>& settings, std::string place);

  const std::vector<GridKey>& parameters() const { return parameters_; }
  // The keys that have a list or range of numbers: n, the recipe's others, then the parameters.
  std::vector<std::string> varied() const;
  void add_size(Int n) { input_.front().items.push_back(std::to_string(n)); }
  void set_size(Int n) { input_.front().items = {std::to_string(n)}; }
  // The last key changes fastest. Formulas see the keys before their own, and `outer`.
  std::vector<GridPoint> points(const Variables& outer = {}) const;

 private:
  std::string place_;
  std::string family_;
  std::vector<GridKey> input_;
  std::vector<GridKey> parameters_;
};

// What `pram sweep` was asked for.
struct Sweep {
  std::vector<std::string> algorithms;
  std::string gen;
  std::vector<std::string> settings;
  Int seeds = 3;
};

// Each algorithm gets the parameters that it has. Throws BadInput for a cell that cannot run.
std::vector<Cell> cells_of(const Sweep& sweep);

// Keeps the first of equal cells.
std::vector<Cell> without_repeats(const std::vector<Cell>& cells);

}  // namespace pram::lab
