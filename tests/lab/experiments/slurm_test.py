"""Runs the job-array script on a one-node Slurm of its own, which listens on loopback alone.

That Slurm authenticates nobody, so run this only on a machine with no other users.
"""

import os
import socket
import subprocess
import time
import unittest

from lab_case import PRAM, ROOT, LabCase

CONFIGURATION = """\
ClusterName=pram
SlurmctldHost=localhost(127.0.0.1)
SlurmctldPort={ports[0]}
SlurmdPort={ports[1]}
AuthType=auth/none
CredType=cred/none
ProctrackType=proctrack/linuxproc
CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
MpiDefault=none
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU
SlurmdParameters=config_overrides
StateSaveLocation={folder}/state
SlurmdSpoolDir={folder}/spool
SlurmctldPidFile={folder}/slurmctld.pid
SlurmdPidFile={folder}/slurmd.pid
NodeName=localhost NodeAddr=127.0.0.1 CPUs=2
PartitionName=main Nodes=localhost Default=YES
"""
SWEEP = ["sweep", "tradeoff-basic", "--gen", "random:n=2^4..2^7,m=3*n", "--set", "t=1,2,4"]


def free_ports():
    with socket.create_server(("127.0.0.1", 0)) as a, socket.create_server(("127.0.0.1", 0)) as b:
        return [server.getsockname()[1] for server in (a, b)]


class SlurmTest(LabCase):
    def slurm(self, *words):
        return subprocess.run(words, cwd=self.folder, env=self.environment, capture_output=True,
                              text=True, timeout=300)

    def start(self, *words):
        daemon = subprocess.Popen([*words, "-D"], env=self.environment)
        self.addCleanup(daemon.wait)
        self.addCleanup(daemon.terminate)

    def setUp(self):
        super().setUp()
        self.ports = free_ports()
        configuration = self.folder / "slurm.conf"
        configuration.write_text(CONFIGURATION.format(ports=self.ports, folder=self.folder))
        for name in ("state", "spool"):
            (self.folder / name).mkdir()
        self.environment = {**os.environ, "SLURM_CONF": str(configuration), "PRAM": PRAM}
        self.start("slurmctld")
        self.start("slurmd", "-N", "localhost")
        deadline = time.monotonic() + 60
        while self.slurm("sinfo", "--noheader", "--format=%t").stdout.strip() != "idle":
            self.assertLess(time.monotonic(), deadline, "the node never became idle")
            time.sleep(0.5)

    def test_a_job_array_counts_what_one_process_does(self):
        with open("/proc/net/tcp") as sockets:
            listening = {line.split()[1] for line in sockets if line.split()[3] == "0A"}
        for port in self.ports:
            self.assertIn(f"0100007F:{port:04X}", listening)
        job = self.slurm("sbatch", "--wait", "--array=0-2", ROOT / "lab/experiments/shards.sbatch",
                         *SWEEP, "--out", "sharded")
        self.assertEqual(job.returncode, 0, job.stderr)
        self.assertEqual(len(list(self.folder.glob("pram-*.out"))), 3)
        self.assertNotIn("missing", self.pram("report", "sharded").stdout)
        self.pram(*SWEEP, "--out", "whole")
        self.assertEqual(self.rows("sharded"), self.rows("whole"))


if __name__ == "__main__":
    unittest.main()
