// A borrowed callable, to pass a body to code that is compiled once.
#pragma once

#include <concepts>
#include <type_traits>

namespace pram::detail {

template <class Signature>
class FunctionRef;

template <class Result, class... Arguments>
class FunctionRef<Result(Arguments...)> {
 public:
  template <class F>
    requires(!std::same_as<F, FunctionRef> && std::invocable<const F&, Arguments...>)
  FunctionRef(const F& f)
      : target_(&f), call_([](const void* target, Arguments... arguments) -> Result {
          return (*static_cast<const F*>(target))(static_cast<Arguments&&>(arguments)...);
        }) {}

  Result operator()(Arguments... arguments) const {
    return call_(target_, static_cast<Arguments&&>(arguments)...);
  }

 private:
  const void* target_;
  Result (*call_)(const void*, Arguments...);
};

}  // namespace pram::detail
