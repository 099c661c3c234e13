"""Fine-tunes MiniLM in a folder that EncoderStage.cs prepared: job.json, and a file of float32 values for each tensor."""

import json
import math
import random
import sys
from pathlib import Path
from typing import TypedDict

import torch
from torch import Tensor
from torch.nn import functional

LAYERS, HEADS, WIDTH = 6, 12, 384
EPOCHS, BATCH_SIZE = 4, 32
BODY_RATE, HEAD_RATE, WARM_UP, DROPOUT = 1.6e-4, 2e-3, 0.06, 0.1

# Matrix products in bfloat16 are half as fast again where the processor has it, and far slower where it has not.
PRODUCT_TYPE = torch.bfloat16 if "avx512_bf16" in Path("/proc/cpuinfo").read_text() else torch.float32


class Example(TypedDict):
    ids: list[int]
    targets: list[float]
    weight: float


def dense(weights: dict[str, Tensor], name: str, state: Tensor) -> Tensor:
    bias, matrix = weights[f"{name}.bias"], weights[f"{name}.weight"]
    return torch.addmm(bias.to(PRODUCT_TYPE), state.to(PRODUCT_TYPE), matrix.to(PRODUCT_TYPE)).float()


def norm(weights: dict[str, Tensor], name: str, state: Tensor) -> Tensor:
    return functional.layer_norm(state, [WIDTH], weights[f"{name}.LayerNorm.weight"], weights[f"{name}.LayerNorm.bias"], 1e-12)


def logits_of(weights: dict[str, Tensor], ids: Tensor) -> Tensor:
    """The forward pass of MiniLM's ONNX graph, then a linear head on the mean of the pieces. Rows are padded with 0."""
    batch, length = ids.shape
    present = ids.ne(0).float()
    ignore_padding = ((present - 1) * 1e4).view(batch, 1, 1, length)
    state = weights["embeddings.word_embeddings.weight"][ids] + weights["embeddings.position_embeddings.weight"][:length]
    state = norm(weights, "embeddings", state + weights["embeddings.token_type_embeddings.weight"][0])
    state = functional.dropout(state, DROPOUT).view(-1, WIDTH)
    for layer in (f"encoder.layer.{number}" for number in range(LAYERS)):
        query, key, value = (
            dense(weights, f"{layer}.attention.self.{part}", state).view(batch, length, HEADS, -1).transpose(1, 2)
            for part in ("query", "key", "value")
        )
        attention = ((query / math.sqrt(WIDTH / HEADS)) @ key.transpose(2, 3) + ignore_padding).softmax(3)
        attended = (attention @ value).transpose(1, 2).reshape(-1, WIDTH)
        state = norm(weights, f"{layer}.attention.output", state + dense(weights, f"{layer}.attention.output.dense", attended))
        widened = functional.gelu(dense(weights, f"{layer}.intermediate.dense", state))
        state = norm(weights, f"{layer}.output", state + dense(weights, f"{layer}.output.dense", widened))
    mean = (state.view(batch, length, WIDTH) * present.unsqueeze(2)).sum(1) / present.sum(1, keepdim=True)
    return functional.linear(functional.dropout(mean, DROPOUT), weights["head"], weights["bias"])


def loss_of(weights: dict[str, Tensor], batch: list[Example], not_safe: int, first_topic: int) -> Tensor:
    # Few distinct lengths let Torch reuse the kernels that it compiles for each.
    length = math.ceil(max(len(example["ids"]) for example in batch) / 4) * 4
    logits = logits_of(weights, torch.tensor([example["ids"] + [0] * (length - len(example["ids"])) for example in batch]))
    targets = torch.tensor([example["targets"] for example in batch], dtype=torch.float32)
    risks = functional.binary_cross_entropy_with_logits(logits[:, :first_topic], targets[:, :first_topic], reduction="none")
    topic = -(logits[:, first_topic:].log_softmax(1) * targets[:, first_topic:]).sum(1)
    each: Tensor = 0.6 * risks.sum(1) + 1.2 * risks[:, not_safe] + 0.5 * topic
    return (each * torch.tensor([example["weight"] for example in batch])).mean()


def one_epoch(examples: list[Example]) -> list[list[Example]]:
    """Texts of like length share a batch, so that little time goes to padding."""
    random.shuffle(examples)
    pool_size = BATCH_SIZE * 16
    pools = [sorted(examples[i:i + pool_size], key=lambda example: len(example["ids"])) for i in range(0, len(examples), pool_size)]
    batches = [pool[i:i + BATCH_SIZE] for pool in pools for i in range(0, len(pool), BATCH_SIZE)]
    random.shuffle(batches)
    return batches


def main(folder: Path) -> None:
    job = json.loads((folder / "job.json").read_text())
    random.seed(job["seed"])
    torch.manual_seed(job["seed"])
    examples: list[Example] = job["examples"]
    weights = {
        name: torch.frombuffer(bytearray((folder / name).read_bytes()), dtype=torch.float32).view(shape).clone()
        for name, shape in job["shapes"].items()
    }
    base_rates = (torch.tensor([example["targets"] for example in examples]).sum(0) + 1) / (len(examples) + 2)
    weights |= {"head": torch.randn(len(base_rates), WIDTH) * 0.02, "bias": base_rates.logit()}

    # The word embeddings stay fixed: they are half of the model, and would not fit in what is shipped.
    body = [tensor.requires_grad_() for name, tensor in weights.items() if name.startswith("encoder.")]
    head = [weights["head"].requires_grad_(), weights["bias"].requires_grad_()]
    optimiser = torch.optim.AdamW([{"params": body, "lr": BODY_RATE}, {"params": head, "lr": HEAD_RATE}])
    batches = [batch for _ in range(EPOCHS) for batch in one_epoch(examples)]
    schedule = torch.optim.lr_scheduler.LambdaLR(
        optimiser, lambda step: min((step + 1) / len(batches) / WARM_UP, (1 - step / len(batches)) / (1 - WARM_UP))
    )
    recent = 0.0
    for step, batch in enumerate(batches, start=1):
        optimiser.zero_grad(set_to_none=True)
        loss = loss_of(weights, batch, job["not_safe"], job["first_topic"])
        loss.backward()
        torch.nn.utils.clip_grad_norm_(body, 5)
        optimiser.step()
        schedule.step()
        recent += loss.item() / 100
        if step % 100 == 0:
            print(f"   step {step} of {len(batches)}, loss {recent:.3f}")
            recent = 0.0

    for name, tensor in weights.items():
        (folder / name).write_bytes(tensor.detach().numpy().tobytes())


if __name__ == "__main__":
    main(Path(sys.argv[1]))
