#!/usr/bin/env bash
# Starts a one-node Slurm, submits sweep.json, kills a task, and submits again. SlurmIT judges the files that it leaves.
# The arguments are the command that starts Retort. It must run as root, in network and host name namespaces of its
# own (unshare --net --uts), so that the daemons can reach nothing but this loopback.
set -euo pipefail

hostname localhost
ip link set lo up
ip addr add 127.0.0.2/8 dev lo # With 127.0.0.1 alone, Slurm's getaddrinfo fails.
chmod 755 .
mkdir state spool
export SLURM_CONF=$PWD/slurm.conf
cat >slurm.conf <<END
ClusterName=retort
SlurmctldHost=localhost(127.0.0.1)
CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
AuthInfo=socket=$PWD/munge.sock
StateSaveLocation=$PWD/state
SlurmdSpoolDir=$PWD/spool
SlurmctldPidFile=$PWD/slurmctld.pid
SlurmdPidFile=$PWD/slurmd.pid
ProctrackType=proctrack/linuxproc
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU
SlurmdParameters=config_overrides
NodeName=localhost NodeAddr=127.0.0.1 CPUs=2
PartitionName=main Nodes=ALL Default=YES
PartitionName=sweeps Nodes=ALL
END

# await WHAT COMMAND...: waits up to three minutes for the command to succeed.
await() {
    local what=$1 deadline=$((SECONDS + 180))
    shift
    until "$@"; do
        ((SECONDS < deadline)) || { echo "timed out waiting for $what"; tail -n 20 ./*.log; exit 1; }
        sleep 0.1
    done
}
node_is_idle() { [[ $(sinfo -h -p main -o %t 2>/dev/null) == idle ]]; }
queue_is_empty() { [[ -z $(squeue -h) ]]; }
task_has_saved_work() { [[ -n $(find results/.retort -name 'shard-0-*' -size +20k) ]]; }

mungekey -c -k "$PWD/key"
munged -F -S "$PWD/munge.sock" --key-file="$PWD/key" --pid-file="$PWD/munge.pid" --seed-file="$PWD/seed" 2>munge.log &
munge=$!
trap 'kill $munge; wait' EXIT
await munged test -S munge.sock
slurmctld -D >slurmctld.log 2>&1 &
controller=$!
slurmd -D >slurmd.log 2>&1 &
node=$!
trap 'set +e; scancel --me; kill $node $controller; wait $node $controller; kill $munge; wait' EXIT
await "the node" node_is_idle

submit=("$@" slurm sweep.json --shards 3 --out results --partition sweeps --time 7)
"${submit[@]}" >first.txt
array=$(grep -oP 'job array \K\d+' first.txt)
scontrol show job "$array" >job.txt
await "task 0" task_has_saved_work
scancel --batch --signal=KILL "${array}_0"
await "the first merge" queue_is_empty
cp results/slurm/merge.log first-merge.log
ls results >after-first.txt

"${submit[@]}" >second.txt
await "the second merge" queue_is_empty
tail -n 20 results/slurm/*.log
