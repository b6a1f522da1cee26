"""Writes a SmolLM2 model from Hugging Face as GGUF, with 8-bit weights: convert.py NAME FILE

llama.cpp's own converter needs PyTorch, which is several times the size of everything else here.
"""

import json
import sys
from pathlib import Path

import gguf
import ml_dtypes  # noqa: F401 (it teaches NumPy bfloat16)
import numpy as np
from huggingface_hub import hf_hub_download
from safetensors import safe_open

name, target = sys.argv[1:]


def read_json(file: str) -> dict:
    return json.loads(Path(hf_hub_download(name, file)).read_text(encoding="utf-8"))


def add_settings(writer: gguf.GGUFWriter, config: dict) -> None:
    writer.add_block_count(config["num_hidden_layers"])
    writer.add_context_length(config["max_position_embeddings"])
    writer.add_embedding_length(config["hidden_size"])
    writer.add_feed_forward_length(config["intermediate_size"])
    writer.add_head_count(config["num_attention_heads"])
    writer.add_head_count_kv(config["num_key_value_heads"])
    writer.add_layer_norm_rms_eps(config["rms_norm_eps"])
    writer.add_rope_freq_base(config["rope_theta"])
    writer.add_bos_token_id(config["bos_token_id"])
    writer.add_eos_token_id(config["eos_token_id"])


def add_tokenizer(writer: gguf.GGUFWriter) -> None:
    tokenizer = read_json("tokenizer.json")
    ids, merges = tokenizer["model"]["vocab"], tokenizer["model"]["merges"]
    tokens = sorted(ids, key=ids.get)
    control = {token["content"] for token in tokenizer["added_tokens"]}
    writer.add_tokenizer_model("gpt2")
    writer.add_tokenizer_pre("smollm")
    writer.add_token_list(tokens)
    writer.add_token_types(
        [gguf.TokenType.CONTROL if token in control else gguf.TokenType.NORMAL for token in tokens]
    )
    writer.add_token_merges([pair if isinstance(pair, str) else " ".join(pair) for pair in merges])
    writer.add_add_bos_token(False)
    writer.add_chat_template(read_json("tokenizer_config.json")["chat_template"])


def interleave(weights: np.ndarray, heads: int) -> np.ndarray:
    """llama.cpp rotates neighbouring rows of a head, where Transformers pairs its two halves."""
    halves = weights.reshape(heads, 2, -1, weights.shape[1])
    return halves.swapaxes(1, 2).reshape(weights.shape)


def add_weights(writer: gguf.GGUFWriter, config: dict) -> None:
    names = gguf.get_tensor_name_map(gguf.MODEL_ARCH.LLAMA, config["num_hidden_layers"])
    with safe_open(hf_hub_download(name, "model.safetensors"), "numpy") as tensors:
        for key in tensors.keys():
            weights = tensors.get_tensor(key).astype(np.float32)
            if "q_proj" in key:
                weights = interleave(weights, config["num_attention_heads"])
            if "k_proj" in key:
                weights = interleave(weights, config["num_key_value_heads"])
            kinds = gguf.GGMLQuantizationType
            kind = kinds.Q8_0 if weights.ndim == 2 else kinds.F32
            renamed = names.get_name(key, try_suffixes=(".weight",))
            writer.add_tensor(renamed, gguf.quantize(weights, kind), raw_dtype=kind)


def main() -> None:
    config = read_json("config.json")
    # An interrupted run must not leave a file that passes for the model.
    draft = Path(f"{target}.part")
    writer = gguf.GGUFWriter(draft, "llama")
    add_settings(writer, config)
    add_tokenizer(writer)
    add_weights(writer, config)
    writer.write_header_to_file()
    writer.write_kv_data_to_file()
    writer.write_tensors_to_file()
    writer.close()
    draft.rename(target)


main()
