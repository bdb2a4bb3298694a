# Copyright 2026 The bgl_matching authors.
# Distributed under the Boost Software License, Version 1.0.
# (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

# shellcheck shell=bash disable=SC2034,SC2154 # the scripts that source it use and set those

# The steps of the submission, and the graph of includes from which all else follows.

# shellcheck source-path=SCRIPTDIR source=../../scripts/dependencies.sh
source "$here/../../scripts/dependencies.sh"
cd "$project_dir" || exit

# The public headers of each step, in order, and its pages that are not about one header.
step_calls=(
    [1]='greedy_weighted_matching weighted_matching_utility random_proposals_matching'
    [2]='thread_executor suitor_matching improve_matching'
    [3]='verify_matching optimal_matching optimal_cardinality_matching priced_proposals_matching'
    [4]='array_graph b_suitor_matching optimal_b_matching'
    [5]='linear_sum_assignment optimal_assignment optimal_point_assignment optimal_pairing'
)
step_guides=([1]='input_rules k_and_beta' [3]='primer capacities choosing rationale')

# The files of ours that each source file includes.
declare -A includes=()
while IFS=: read -r file include; do
    if [[ $include == \"* ]]; then
        include=$(realpath -m --relative-to=. "${file%/*}/${include:1}")
    else
        include=${include:1}
    fi
    [[ ! -f $include ]] || includes[$file]+=" $include"
done < <(grep -roP --include='*.[ch]pp' '^#include \K[<"][^>"]+' boost/graph test example)

# closure FILE prints it and all that it includes, each after its own includes.
closure() {
    local -A seen=()
    visit "$1"
}

visit() {
    local include
    [[ -z ${seen[$1]:-} ]] || return 0
    seen[$1]=1
    for include in ${includes[$1]:-}; do visit "$include"; done
    echo "$1"
}
