"""The models behind schemas.json. To write it again: python models.py > schemas.json"""

import json
from datetime import date
from enum import Enum
from typing import Literal

from pydantic import BaseModel, Field, HttpUrl


class Party(BaseModel):
    name: str
    address: str
    vat_id: str | None = None


class LineItem(BaseModel):
    description: str
    quantity: int
    unit_price: float
    total: float


class PaymentStatus(str, Enum):
    paid = "paid"
    due = "due"
    overdue = "overdue"


class Invoice(BaseModel):
    title: str
    invoice_number: int
    issue_date: date
    due_date: date | None = None
    currency: str
    status: PaymentStatus
    seller: Party
    buyer: Party
    line_items: list[LineItem]
    subtotal: float
    tax: float
    total: float
    notes: str | None = None


class WorkExperience(BaseModel):
    role: str
    company: str
    start_year: int
    end_year: int | None = None
    highlights: list[str]


class EducationEntry(BaseModel):
    degree: str
    school: str
    year: int


class CurriculumVitae(BaseModel):
    full_name: str
    summary: str
    location: str
    email: str
    website: HttpUrl | None = None
    skills: list[str]
    experience: list[WorkExperience]
    education: list[EducationEntry]


class Activity(BaseModel):
    step_number: int
    title: str
    description: str
    minutes: int
    grouping: Literal["whole_class", "pairs", "alone"]


class Keyword(BaseModel):
    term: str
    definition: str


class LessonPlan(BaseModel):
    title: str
    subject: str
    age_range: str
    duration_minutes: int
    objectives: list[str]
    vocabulary: list[Keyword] = Field(max_length=3)
    steps: list[Activity]
    homework: str


class Person(BaseModel):
    name: str
    birth_year: int
    known_for: str


class Invention(BaseModel):
    name: str
    invented_year: int
    field: Literal["printing", "optics", "power"]


class Research(BaseModel):
    question: str
    answer: str
    confidence: float = Field(json_schema_extra={"x-format": {"style": "percent"}})
    results: list[Person] | list[Invention]
    follow_ups: list[str]


class ActionItem(BaseModel):
    task: str
    owner: str
    due: date | None
    done: bool


class MeetingNotes(BaseModel):
    title: str
    date: date
    location: str | None = None
    attendees: list[str]
    summary: str
    decisions: list[str]
    action_items: list[ActionItem]
    votes: dict[str, int]


MODELS = [Invoice, CurriculumVitae, LessonPlan, Research, MeetingNotes]
print(json.dumps({model.__name__: model.model_json_schema() for model in MODELS}, indent=2))
