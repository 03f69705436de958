# Using History Interactively
- reason: no-behaviour
  sentences: >
    fyafvefyn0z1 fyasmqbxr4q0
# History Interaction
- reason: no-behaviour
  sentences: >
    dpdakvavxgfc@5.2@8.2,dpd3kkabxj82@8.3,dpd3khabxhmj@5.3 dpdbvqeyxf9t dpdhbzaydk97@5.2@8.2,dpdhfxaydje1@5.3@8.3
# Event Designators
- reason: no-behaviour
  sentences: >
    2q5acyhnxe2m
# Word Designators
- reason: no-behaviour
  sentences: >
    mmjwdp9bja8z mmj24a9ayybr
