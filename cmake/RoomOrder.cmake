# The rooms, in order. A file may include headers of its own room, and of those before it.

set(POISE_ROOMS
  base
  algebra/exact algebra/text algebra/linear algebra/toric algebra/cone algebra/numeric
  kinematics/model kinematics/loop kinematics/series kinematics/screws kinematics/motion kinematics/loads kinematics/assembly
  classify/family classify/answer classify/feasibility classify/certificate classify/member classify/general
  design/springs design/masses design/paths design/arms design/bars
  formats/syntax formats/robot formats/model formats/saving formats/certificate
  verbs
  render/markup render/answer render/motion render/design render/picture render/page render/results
  api cli)

# The checker shares nothing with the prover, so its rooms have an order of their own.
set(POISE_CHECKER_ROOMS proofs/common proofs/values proofs/family proofs/model proofs)
# These may include the checker's entry point, proofs/verify.hpp.
set(POISE_CHECKER_CALLERS verbs)

# Of the rooms before verbs, a front end may include only these, which hold plain values.
set(POISE_FRONT_ENDS api cli)
set(POISE_VALUE_ROOMS base algebra/exact algebra/text kinematics/model)
