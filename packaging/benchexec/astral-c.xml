<?xml version="1.0"?>
<!DOCTYPE benchmark PUBLIC "+//IDN sosy-lab.org//DTD BenchExec benchmark 2.3//EN" "https://www.sosy-lab.org/benchexec/benchmark-2.3.dtd">
<!-- SL-COMP's divisions under the paper's limits. `problems`, beside this file, holds one folder
     for each division. -->
<benchmark tool="toolinfo.astral_c" timelimit="60 s" memlimit="1 GB">
  <option name="--check-status"/>

  <rundefinition name="default"/>
  <rundefinition name="sets">
    <option name="--encoding=sets"/>
  </rundefinition>
  <rundefinition name="bitvectors">
    <option name="--encoding=bitvectors"/>
  </rundefinition>

  <tasks name="singly-linked">
    <include>problems/qf_shls_*/*.smt2</include>
  </tasks>
  <tasks name="doubly-linked">
    <include>problems/qf_shlid_entl/dll-*.smt2</include>
  </tasks>
  <tasks name="nested">
    <include>problems/qf_shlid_entl/nll-*.smt2</include>
  </tasks>
  <tasks name="boolean">
    <include>problems/qf_bsl*/*.smt2</include>
  </tasks>
</benchmark>
