# The rooms, in order. A file may include headers of its own room, and of those before it.

set(POISE_ROOMS
  base
  algebra/exact algebra/text algebra/linear algebra/toric algebra/cone algebra/numeric
  kinematics/model kinematics/loop kinematics/series kinematics/screws kinematics/motion kinematics/loads kinematics/assembly
  classify/family classify/answer classify/feasibility classify/certificate classify/member classify/general
  design/springs design/masses design/paths design/arms design/bars
  formats/syntax formats/robot formats/model formats/saving formats/certificate
  render/markup render/answer render/motion render/design render/picture render/page
  api cli)

# The checker shares nothing with the prover, so its rooms have an order of their own.
set(POISE_CHECKER_ROOMS proofs/common proofs/values proofs/family proofs/model proofs)
# These may include the checker's entry point, proofs/verify.hpp.
set(POISE_CHECKER_CALLERS api cli)

# Includes against the order, as "file>header".
set(POISE_EXCEPTIONS "formats/model/file.hpp>render/markup/document.hpp")
