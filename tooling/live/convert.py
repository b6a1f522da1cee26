"""Downloads a SmolLM2 model from Hugging Face and writes it as GGUF: convert.py MODEL FILE

llama.cpp's own converter takes any model, but needs PyTorch, which is gigabytes.
"""

import json
import sys
from pathlib import Path

import gguf
import ml_dtypes  # noqa: F401 (teaches numpy bfloat16)
import numpy as np
from huggingface_hub import hf_hub_download
from safetensors.numpy import load_file

model, target = sys.argv[1:]


def settings(name: str) -> dict:
    return json.loads(Path(hf_hub_download(model, name)).read_text(encoding="utf-8"))


config = settings("config.json")
heads, shared_heads = config["num_attention_heads"], config["num_key_value_heads"]
out = gguf.GGUFWriter(target, "llama")
out.add_name(model)
out.add_block_count(config["num_hidden_layers"])
out.add_context_length(config["max_position_embeddings"])
out.add_embedding_length(config["hidden_size"])
out.add_feed_forward_length(config["intermediate_size"])
out.add_head_count(heads)
out.add_head_count_kv(shared_heads)
out.add_rope_freq_base(config["rope_theta"])
out.add_layer_norm_rms_eps(config["rms_norm_eps"])

tokenizer = settings("tokenizer.json")
vocabulary = tokenizer["model"]["vocab"]
special = {token["content"] for token in tokenizer["added_tokens"]}
tokens = sorted(vocabulary, key=vocabulary.get)
out.add_tokenizer_model("gpt2")
out.add_tokenizer_pre("smollm")
out.add_token_list(tokens)
out.add_token_types([gguf.TokenType.CONTROL if t in special else gguf.TokenType.NORMAL for t in tokens])
out.add_token_merges([m if isinstance(m, str) else " ".join(m) for m in tokenizer["model"]["merges"]])
out.add_bos_token_id(config["bos_token_id"])
out.add_eos_token_id(config["eos_token_id"])
out.add_add_bos_token(False)
out.add_chat_template(settings("tokenizer_config.json")["chat_template"])


def interleave(weights: np.ndarray, count: int) -> np.ndarray:
    """Transformers keeps each head's rotary pairs in two halves, and llama.cpp side by side."""
    halves = weights.reshape(count, 2, -1, weights.shape[1])
    return halves.swapaxes(1, 2).reshape(weights.shape)


names = gguf.get_tensor_name_map(gguf.MODEL_ARCH.LLAMA, config["num_hidden_layers"])
for name, stored in load_file(hf_hub_download(model, "model.safetensors")).items():
    weights = stored.astype(np.float32)
    if "q_proj" in name:
        weights = interleave(weights, heads)
    if "k_proj" in name:
        weights = interleave(weights, shared_heads)
    kind = gguf.GGMLQuantizationType.Q8_0 if weights.ndim == 2 else gguf.GGMLQuantizationType.F32
    tensor = names.get_name(name, try_suffixes=[".weight"])
    out.add_tensor(tensor, gguf.quantize(weights, kind), raw_dtype=kind)

out.write_header_to_file()
out.write_kv_data_to_file()
out.write_tensors_to_file()
out.close()
